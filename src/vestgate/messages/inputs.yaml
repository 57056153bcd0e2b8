no-file:
  zh: 找不到该文件，请核对文件名和所在位置。
  en: There is no such file. Check its name and folder.
is-folder:
  zh: 这是文件夹，这里需要的是文件。
  en: This is a folder, where a file is needed.
which-file:
  zh: "这个文件夹里有 {names}，请指明要用哪一个。"
  en: "This folder holds {names}. Say which of them is meant."
unfinished-on-page:
  zh: 网页上还有未填完或填错的内容，尚未写入文件，本次检查不含这些内容。
  en: The page holds unfinished or mistaken entries, which are not in the files yet and were not checked.
unreadable:
  zh: "无法打开（{cause}）。如果文件正被 Excel、WPS 或 Word 占用，请关闭后重试。"
  en: "Cannot be opened ({cause}). If Excel, WPS or Word has it open, close it and try again."
not-uploaded:
  zh: 所选文件中没有这个文件，请把它一并选上。
  en: This file is not among those chosen. Add it to them.
file-too-large:
  zh: "文件超过 {most} MB 的上限。"
  en: "The file is over the limit of {most} MB."
not-text:
  zh: 不是可识别的文本文件（支持 UTF-8、UTF-16 和 GB18030），请另存为 UTF-8 后重试。
  en: This is not text in UTF-8, UTF-16 or GB18030. Save it as UTF-8 and try again.
empty:
  zh: 文件是空的。可运行 vestgate init 生成带说明的模板。
  en: The file is empty. `vestgate init` writes a commented starter.
not-a-plan:
  zh: 这不是计划文件或公司文件。名单请通过 --roster 或计划文件中的 roster 指定；vestgate init 可生成模板。
  en: This is no plan or company file. A grant list goes in --roster or a plan's `roster`; `vestgate init` writes starters.
company-not-plan:
  zh: 这是公司文件，此命令需要计划文件。有多期计划的，请指明其中一期的文件。
  en: This is a company file, and the command needs a plan file. Of several plans, name one.
two-documents:
  zh: 一个文件只能写一份内容，请删去分隔线“---”或拆成两个文件。
  en: A file holds one document. Remove the `---` line or split the file.
too-deep:
  zh: "嵌套超过 {most} 层的上限。"
  en: "Nesting is deeper than the limit of {most} levels."
too-many-aliases:
  zh: "引用（*）展开后超过 {most:,} 个值的上限。"
  en: "Aliases (*) repeat more than the limit of {most:,} values."
key-not-text:
  zh: 冒号前应是字段名，请检查括号和缩进。
  en: A key should stand before the colon. Check the brackets and indentation.
yaml-syntax:
  zh: "“{line}”附近格式有误。请检查：同一级的缩进是否对齐，括号和引号是否成对，冒号后是否有空格。"
  en: "The layout is wrong near “{line}”. Check the indentation, that brackets and quotes are closed, and the space after each colon."
yaml-tab:
  zh: 行首用了制表符（Tab），请改用空格缩进。
  en: The line is indented with a tab. Use spaces.
yaml-wide:
  zh: "“{line}”的标点有误。冒号、逗号和括号请用半角（英文）符号，冒号后留一个空格。"
  en: "The punctuation of “{line}” is wrong. Use half-width colons, commas and brackets, with a space after each colon."
yaml-star:
  zh: '以 * 开头的文字请加英文引号，例如 "*ST示例"。'
  en: 'Text that begins with * needs quotes, as in "*ST示例".'
yaml-control:
  zh: 含有不可见的控制字符，请删除该行后重新输入。
  en: There is an invisible control character here. Delete the line and type it again.
other-format:
  zh: "本版本只能读取 format: {known} 的文件。如果文件由更新的版本保存，请升级 Vestgate。"
  en: "This version reads `format: {known}`. If a later version saved the file, upgrade Vestgate."
unknown-key:
  zh: "无法识别的字段“{key}”。此处可用：{keys}。"
  en: "Unknown key “{key}”. The keys here are: {keys}."
unknown-key-near:
  zh: "无法识别的字段“{key}”，是否应为“{near}”？"
  en: "Unknown key “{key}”. Did you mean “{near}”?"
no-such-place:
  zh: "没有“{key}”这一项。"
  en: "There is nothing at “{key}”."
split-number:
  zh: "“{key}”像是被逗号截断的数字。花括号内的数字请去掉千位分隔符，或加上英文引号。"
  en: "“{key}” looks like a number cut at a comma. Inside braces, drop the thousands separators or quote the number."
doubled:
  zh: "“{key}”重复，第{line}行已经写过。"
  en: "“{key}” is given twice; the first is on line {line}."
missing-key:
  zh: "缺少必填字段“{key}”。"
  en: "The key “{key}” is required."
empty-item:
  zh: 列表中有空项。如果确实没有，请写 []。
  en: The list has an empty item. To say that there are none, write [].
wants-mapping:
  zh: "此处应为一组“字段: 值”，例如 {keys}。"
  en: "This should be a set of `key: value` pairs, such as {keys}."
wants-pairs:
  zh: "此处应为一组“名称: 数值”。"
  en: "This should be a set of `name: value` pairs."
wants-value:
  zh: 此处应为单个值，而不是列表或一组字段。
  en: This should be a single value, not a list or a mapping.
wants-roster:
  zh: 名单应为表格文件的路径，或每人一行的列表。
  en: A roster is the path of a table, or a list with one mapping for each grantee.
out-of-order:
  zh: "{second}（{later}）不应早于 {first}（{earlier}）。"
  en: "`{second}` ({later}) should not come before `{first}` ({earlier})."
not-positive:
  zh: "{key} 应大于 0。"
  en: "`{key}` should be above zero."
too-large:
  zh: "{value} 过大，最多为 {most}。"
  en: "{value} is too large; the most is {most}."
report-is-due:
  zh: "{kind}必须披露，只有业绩预告和业绩快报可以标为不披露。"
  en: "The {kind} is always due. Only a forecast or a flash report can be `none`."
none-with-date:
  zh: 既标为不披露，又填了披露日期，请二者留一。
  en: The report has both a date and `none`. Keep one.
incentive-sale:
  zh: "{method}只会增加持股，买卖方向应为买入。"
  en: "A {method} only adds shares, so the side should be buy."
tranche-backwards:
  zh: "截止月数（{end}）应大于起始月数（{start}）。"
  en: "`to` ({end}) should be greater than `from` ({start})."
bad-span:
  zh: "交易均价的天数 {days} 有误，可填：{spans}。"
  en: "An average over {days} days is not one of: {spans}."
no-grants:
  zh: 计划中还没有任何授予（grants）。
  en: The plan has no `grants` yet.
no-such-grant:
  zh: "计划中没有名为“{name}”的授予，现有：{names}。"
  en: "The plan has no grant named “{name}”. It has: {names}."
no-such-grantee:
  zh: "“{grant}”的名单中没有“{name}”。"
  en: "“{name}” is not on the list of “{grant}”."
no-such-rule:
  zh: "没有名为“{name}”的规则，是否应为“{near}”？运行 vestgate rules 可查看全部规则。"
  en: "There is no rule “{name}”. Did you mean “{near}”? `vestgate rules` lists them all."
not-periodic:
  zh: 此处应为定期报告（年报、半年报、一季报或三季报）。
  en: "This should be a periodic report: annual, half-year, q1 or q3."
more-than-present:
  zh: "同意股数 {votes:,} 多于出席会议的表决权数 {present:,}。"
  en: "The {votes:,} votes in favour are more than the {present:,} present."
deferred-from:
  zh: "“{grant}”暂缓自“{name}”，但没有这次授予。可选：{names}。"
  en: "“{grant}” is deferred from “{name}”, but there is no such grant. There are: {names}."
amends-which:
  zh: "请写明 {day} 的变更针对哪次授予（授予批次）：{names}。涉及几次授予的，各写一条。"
  en: "Say which grant the change of {day} is for: {names}. If it is for several, enter it once for each."
