# Paths in a plan file
backslash:
  zh: "“{line}”的双引号里有反斜杠（\\），它在双引号里另有含义。请去掉引号，或改用单引号。"
  en: "“{line}” has a backslash inside double quotes, where it has a meaning of its own. Take the quotes off, or use single ones."
escaped:
  zh: "找不到该文件：路径写在双引号里，其中的反斜杠（\\）被当成了控制字符。请去掉引号，或改用单引号。"
  en: "There is no such file: inside double quotes, the path's backslashes were taken for control characters. Take the quotes off, or use single ones."

# Why a file is no plan
own-report:
  zh: 这是 Vestgate 生成的报告，不是计划文件或草案。
  en: This is a report that Vestgate wrote, not a plan file or a draft.
own-comments:
  zh: 这是 Vestgate 加了批注的草案副本。如果它就是最新的草案，请单独检查（check），或删去 Vestgate 的批注后再批量核查。
  en: This is a copy of a draft with Vestgate's comments. If it is the latest draft, check it by itself, or delete those comments and audit again.
company:
  zh: 公司文件，已读取的计划都没有引用它。
  en: A company file that none of the plans read refers to.
other-yaml:
  zh: YAML 文件，但其中没有计划或公司的内容。
  en: A YAML file with nothing of a plan or a company in it.
copy: {zh: "与 {file} 完全相同，只核查一次。", en: "The same as {file}, which was checked."}
list:
  zh: 这是一份名单，但核查清单和计划文件都没有列出它。请在核查清单中为它加一行，写明证券代码和总股本。
  en: A grant list that no manifest or plan file names. Give it a row of the manifest.
table: {zh: 表格，核查清单和计划文件都没有用到它。, en: A table that no manifest or plan file refers to.}
other:
  zh: 不是计划文件（.yaml）或草案（Word、PDF、文本）。压缩包请先解压。
  en: Not a plan file (.yaml) or a draft (Word, PDF, text). Unpack an archive first.
hidden:
  zh: 隐藏的文件或文件夹，或 Word、Excel 的临时文件。
  en: A hidden file or folder, or a temporary file of Word or Excel.
linked:
  zh: 指向其他文件夹的链接。如需核查，请直接指定它。
  en: A link to another folder. Name it to have it checked.
