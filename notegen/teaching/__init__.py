"""A teacher's work: a group's answer key, marking a student's numbers, and handing out fresh assignments."""
