about:
  zh: 比较草案、计划文件或名单的两个版本：哪些事项变了，哪些问题新出现或已消除。只改措辞不算变动。
  en: Compare two versions of a draft, plan file or grant list. Which facts changed, and which findings came or went? Rewording is no change.
