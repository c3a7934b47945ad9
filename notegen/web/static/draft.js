// What the user has typed. Each method's draft lasts as long as the tab, through reloads too.

const fileName = (path) => path.split("/").pop();

export class Draft {
  constructor({ method, number = "1", values = {}, chapters = [], files = {} }) {
    Object.assign(this, { method, number, values, chapters, files });
  }

  static recall(method) {
    return new Draft(JSON.parse(sessionStorage.getItem(method)) ?? { method });
  }

  remember() {
    try {
      sessionStorage.setItem(this.method, JSON.stringify(this));
    } catch {
      // Large pictures do not fit. After a reload the form then asks for the files again.
      sessionStorage.setItem(this.method, JSON.stringify({ ...this, files: {} }));
    }
  }

  unset(...keys) {
    for (const key of keys) delete this.values[key];
  }

  async addFiles(files) {
    for (const file of files) {
      this.files[file.name] = await base64Of(file);
      const isNewChapter = /\.md$/i.test(file.name) && !this.chapters.map(fileName).includes(file.name);
      if (isNewChapter) this.chapters.push(file.name);
    }
  }

  removeChapter(name) {
    this.chapters = this.chapters.filter((chapter) => chapter !== name);
  }
}

function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}
