// The sources are compiled with these settings too, so they cannot use what an ES2022 engine lacks.

// @ts-expect-error It is from ES2023.
[1].toSpliced(0, 1);
// @ts-expect-error It is from ES2023.
[1].findLast(Boolean);
// @ts-expect-error It is from ES2024.
Promise.withResolvers();
// @ts-expect-error It is from ES2025.
[1].values().toArray();

export {};
