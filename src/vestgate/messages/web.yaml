malformed: {zh: "无法理解这个请求，请刷新页面。", en: "The request could not be understood. Reload the page."}
refused: {zh: "请求被拒绝（{code}）。请使用启动时显示的地址。", en: "Refused ({code}). Use the address shown when Vestgate started."}
crashed:
  zh: "程序内部出错，没有得出结论（{error}）。您填写的内容仍在页面上。"
  en: "An internal error stopped the job, and there is no result ({error}). What you typed is still on the page."
port-taken:
  zh: "端口 {port} 已被占用或不可使用。请换一个，或去掉 --port。"
  en: "Port {port} is taken or not allowed. Choose another, or leave out --port."
typed: {zh: "页面填写", en: "the page's form"}
changed: {zh: "更正或补充了 {count} 项（{facts}）", en: "facts corrected or added: {count} ({facts})"}
imported: {zh: "由表格导入：{lines:;}", en: "imported from {lines:;}"}
commented-name: {zh: "{name}（批注）", en: "{name} (comments)"}
as-xlsx: {zh: "Excel", en: "Excel"}
as-commented: {zh: "带批注的草案", en: "Draft with comments"}
as-docx: {zh: "Word 备忘录", en: "Word memo"}
as-html: {zh: "打印版", en: "Printable page"}
as-csv: {zh: "CSV", en: "CSV"}
as-ics: {zh: "日历文件", en: "Calendar file"}
average: {zh: "前 {days} 个交易日", en: "{days}-day"}
hint-date: {zh: "年-月-日", en: "YYYY-MM-DD"}
hint-shares: {zh: "股，可带“万”“亿”", en: "shares"}
hint-price: {zh: "元", en: "yuan"}
hint-money: {zh: "元，可带“万”“亿”", en: "yuan"}
hint-portion: {zh: "百分比，带 %", en: "with a % sign"}
hint-year: {zh: "年份", en: "year"}
hint-months: {zh: "个月", en: "months"}
hint-code: {zh: "6 位数字", en: "six digits"}
template-roster: {zh: "激励对象名单", en: "grant list"}
template-assessments: {zh: "个人考核结果", en: "assessments"}
template-insiders: {zh: "董事高管名单", en: "directors and officers"}
template-trades: {zh: "交易记录", en: "trades"}
template-sale-plans: {zh: "减持计划", en: "sale plans"}
template-manifest: {zh: "批量核查清单", en: "manifest"}
no-token:
  zh: "这个浏览器无权使用本机的文件夹。请用 Vestgate 启动时显示的完整地址再打开一个页面；本页填写的内容还在。"
  en: "This browser may not use the folder. Open the full address shown when Vestgate started in another tab; what you typed here is safe."
outside: {zh: "不在公司文件夹之内，或不能用作文件名。", en: "This is outside the company's folder, or cannot be a file's name."}
not-a-folder: {zh: "“{folder}”不是文件夹的完整路径。可以从资源管理器的地址栏复制。", en: "“{folder}” is not the full path of a folder."}
other-folder:
  zh: "Vestgate 正在使用 {folder}，不会读写其他位置。要换一个文件夹，请重新启动。"
  en: "Vestgate is using {folder}, and touches no other place. Start it again to use another folder."
disk-full:
  zh: "磁盘已满，最近的修改没有写入 {folder}。已保存的文件完好，修改仍在本页，腾出空间后会自动保存。"
  en: "The disk is full, so the latest changes are not in {folder}. Saved files are whole, and the changes are still on this page. They are saved once there is room."
not-writable:
  zh: "无法读写 {folder}（{cause}）。请关闭正在使用其中文件的 Excel、WPS，或检查权限；修改仍在本页。"
  en: "{folder} cannot be read or written ({cause}). Close any program that has its files open, or check its permissions. The changes are still on this page."
in-the-way: {zh: "文件夹中的 {names} 与本页的不同，没有覆盖。", en: "The folder has a different {names}, which was not overwritten."}
no-version: {zh: "这个版本已不存在或已损坏。", en: "That version is gone or damaged."}
bad-note:
  zh: "页面的记录文件已损坏。请从备份恢复；或把它移走，公司和计划的资料不受影响，但预审记录不再显示。"
  en: "The page's own file is damaged. Restore it from a backup, or move it away: the company and its plans do not need it, but the clearances do."
whose: {zh: "{file}：看不出是谁的交易。请重新导入，并填写这张表属于谁。", en: "{file} does not say whose trades these are. Import it again, and say whose."}
other-plan: {zh: "“{name}”的资料中有待改正的内容，请先切换到该计划改正。", en: "“{name}” has a mistake in its facts. Switch to that plan and mend it first."}
