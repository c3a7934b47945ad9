// Comparing two versions of a list.

const MOST_CELLS = 16_000_000;

/** For each item of `after`, its index in `before`, or -1 if it is new: a longest common subsequence. */
export function align(before, after) {
  const places = after.map(() => -1);
  let [start, oldEnd, end] = [0, before.length, after.length];
  for (; start < Math.min(oldEnd, end) && before[start] === after[start]; start++) places[start] = start;
  while (start < Math.min(oldEnd, end) && before[oldEnd - 1] === after[end - 1]) places[--end] = --oldEnd;
  if ((oldEnd - start) * (end - start) > MOST_CELLS) return places;

  const codes = new Map([...before, ...after].map((item, code) => [item, code])); // numbers compare faster
  const [a, b] = [before.slice(start, oldEnd), after.slice(start, end)].map((list) => list.map((x) => codes.get(x)));
  const common = Array.from({ length: a.length + 1 }, () => new Uint16Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      common[i][j] = a[i] === b[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
    }
  }
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i] === b[j]) places[start + j++] = start + i++;
    else if (common[i + 1][j] >= common[i][j + 1]) i++;
    else j++;
  }
  return places;
}

/** Like `align`, but a new item that stands where an old one went takes that one's index. */
export function pair(before, after) {
  const places = align(before, after);
  const taken = new Set(places);
  let previous = -1;
  return places.map((place) => {
    if (place < 0 && (taken.has(previous + 1) || previous + 1 >= before.length)) return -1;
    return (previous = place < 0 ? previous + 1 : place);
  });
}
