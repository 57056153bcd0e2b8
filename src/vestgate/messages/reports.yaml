verdict-breach: {zh: "发现违规：{tally}。", en: "Does not comply: {tally}."}
verdict-unknown:
  zh: "暂未发现违规，但资料不全，尚不能确认合规：{tally}。"
  en: "No breach so far, but facts are missing: {tally}."
verdict-warning: {zh: "未发现违规，但有事项需要关注：{tally}。", en: "No breach, but some points need attention: {tally}."}
verdict-pass: {zh: "未发现违规：{tally}。", en: "No breach found: {tally}."}
verdict-nothing: {zh: "没有可检查的事项。", en: "There was nothing to check."}
count-breach: {zh: "{count:,} 项违规", en: "{count:,} in breach"}
count-warning: {zh: "{count:,} 项提示", en: "{count:,} with a warning"}
count-unknown: {zh: "{count:,} 项待补充", en: "{count:,} unknown"}
count-later: {zh: "{count:,} 项待后续步骤", en: "{count:,} for later steps"}
count-confirmed: {zh: "{count:,} 项已确认", en: "{count:,} confirmed"}
count-pass: {zh: "{count:,} 项通过", en: "{count:,} passed"}
section-breach: {zh: "违规（{count:,} 项）", en: "Breaches ({count:,})"}
section-warning: {zh: "提示（{count:,} 项）", en: "Warnings ({count:,})"}
section-unknown: {zh: "待补充（{count:,} 项暂时无法判断）", en: "Still to supply ({count:,} cannot be judged yet)"}
section-confirmed: {zh: "已确认（{count:,} 项）", en: "Confirmed ({count:,})"}
later: {zh: 待后续步骤, en: for a later step}
section-pass: {zh: "通过（{count:,} 项）", en: "Passed ({count:,})"}
section-not-applicable: {zh: "不适用（{count:,} 项）", en: "Not applicable ({count:,})"}
heading: {zh: "【{text}】", en: "== {text} =="}
about: {zh: "{title} · {subject}", en: "{title} · {subject}"}
wanted: {zh: "{fact} → 用于判断：{rules}", en: "{fact} → settles: {rules}"}
quoted: {zh: "原文：“{quote}”", en: "Text: “{quote}”"}
folded: {zh: "另有 {count:,} 项同类结果。", en: "{count:,} more like these."}
folded-named: {zh: "另有 {count:,} 项同类结果：{names}。", en: "{count:,} more like these: {names}."}
folded-some: {zh: "另有 {count:,} 项同类结果：{names}等。", en: "{count:,} more like these: {names} and others."}
folded-hint: {zh: "{rest}加上 --output 结果.xlsx 可查看全部。", en: "{rest} --output result.xlsx lists them all."}
more-rows: {zh: "另有 {count:,} 行未列出，Excel 报告（.xlsx）中有全部内容。", en: "{count:,} more rows; the Excel report (.xlsx) has them all."}
more-reasons: {zh: "另有 {count} 项原因", en: "{count} more reasons"}
more-files: {zh: "另有 {count:,} 个文件", en: "{count:,} more files"}
affirmed: {zh: "是", en: "yes"}
denied: {zh: "否", en: "no"}

result: {zh: "结论", en: "Result"}
item: {zh: "检查事项", en: "Item"}
subject: {zh: "对象", en: "Subject"}
message: {zh: "说明", en: "Finding"}
place: {zh: "位置", en: "Where"}
quote: {zh: "原文", en: "Text"}
citation: {zh: "依据", en: "Authority"}
evidence: {zh: "依据的核实程度", en: "Evidence"}
rule: {zh: "规则编号", en: "Rule"}

first: {zh: "起", en: "From"}
last: {zh: "止", en: "To"}
state: {zh: "状态", en: "State"}
trading-days: {zh: "交易日数", en: "Trading days"}
reasons: {zh: "原因", en: "Reasons"}
matter: {zh: "事项", en: "For"}
date: {zh: "日期", en: "Date"}
weekday: {zh: "星期", en: "Weekday"}
basis: {zh: "交易日依据", en: "Trading day known from"}
run-length: {zh: "共 {count} 个交易日", en: "Trading days: {count}"}
month: {zh: "{year}年{month}月", en: "{year}-{month:02}"}
monday: {zh: "一", en: "Mo"}
tuesday: {zh: "二", en: "Tu"}
wednesday: {zh: "三", en: "We"}
thursday: {zh: "四", en: "Th"}
friday: {zh: "五", en: "Fr"}
saturday: {zh: "六", en: "Sa"}
sunday: {zh: "日", en: "Su"}

stamp: {zh: "基准日 {as_of}，规则版本 {rules}，Vestgate {version}。", en: "As of {as_of}; rules of {rules}; Vestgate {version}."}
not-advice: {zh: "本结果不构成法律意见。", en: "This is not legal advice."}
read: {zh: "已读取 {reading}", en: "Read {reading}"}
read-plainly: {zh: "{tables}", en: "{tables}"}
read-briefly: {zh: "{name}（{count:,} 行）", en: "{name} (rows: {count:,})"}
read-header: {zh: "表头在第 {row} 行", en: "header in row {row}"}
read-rows: {zh: "{count:,} 行数据", en: "rows of data: {count:,}"}
read-people: {zh: "{count:,} 人", en: "people: {count:,}"}
read-unit: {zh: "单位为{unit}", en: "unit {unit}"}
read-set-aside: {zh: "第 {rows} 行按标题、合计或注释处理", en: "rows taken as headings, totals or notes: {rows}"}
read-hidden: {zh: "隐藏的第 {rows} 行已计入", en: "hidden rows counted: {rows}"}
read-ignored: {zh: "未使用的列（不是这类表要读的列）：{columns}", en: "columns not used, as this kind of table has no such field: {columns}"}

bad-extension:
  zh: "无法从扩展名看出要哪种报告。可用：{kinds}。需要 PDF 时，请用浏览器打开 .html 报告后打印。"
  en: "The extension names no kind of report. Use one of {kinds}. For a PDF, print the .html report from a browser."
output-is-input:
  zh: "这是本次读取的输入文件，不能覆盖。请换一个文件名。"
  en: "This is one of the job's inputs, and is never overwritten. Choose another name."
no-folder: {zh: "所在的文件夹不存在，无法保存。", en: "Cannot be saved: its folder does not exist."}
is-folder: {zh: "这是一个文件夹，请给出文件名。", en: "This is a folder. Give a file's name."}
locked:
  zh: "无法保存：文件可能正在 Excel、Word 或 WPS 中打开。请关闭后重试，或换一个文件名。"
  en: "Cannot be saved: it may be open in Excel, Word or WPS. Close it and try again, or choose another name."
read-only: {zh: "没有在此文件夹写入的权限，请换一个位置。", en: "This folder cannot be written to. Choose another."}
disk-full: {zh: "磁盘已满，无法保存。", en: "Cannot be saved: the disk is full."}
cannot-write: {zh: "无法保存（{reason}）。", en: "Cannot be saved ({reason})."}
no-events:
  zh: "这项结果没有可写入日历的日期，无法生成 .ics 文件。"
  en: "This result has no dates for a calendar, so there is no .ics file."

sheet-summary: {zh: "摘要", en: "Summary"}
sheet-findings: {zh: "检查明细", en: "Findings"}
on-its-sheet: {zh: "共 {count:,} 行，见后面的同名工作表。", en: "Its {count:,} rows are on the sheet of this name."}
sheet-marked: {zh: "标注-{name}", en: "Marked-{name}"}
remarks: {zh: "检查意见", en: "Remarks"}
remark: {zh: "【{status}】{text}依据：{basis}。", en: "[{status}] {text} Authority: {basis}."}
sources: {zh: "资料来源与版本", en: "Sources and versions"}
to-supply: {zh: "尚需补充的资料", en: "Facts still to supply"}
settles: {zh: "用于判断：{rules}", en: "Settles: {rules}"}
by-rule: {zh: "各项检查结论", en: "Results by rule"}
used: {zh: "实际", en: "Used"}
limit: {zh: "上限", en: "Limit"}
share-used: {zh: "占上限比例", en: "Share of the limit"}
over-limit: {zh: "超出上限", en: "over the limit"}
folded-file: {zh: "{rest}Excel 报告中列有全部。", en: "{rest} The Excel report lists them all."}
serial: {zh: "序号", en: "No."}
figures: {zh: "情况及数据", en: "Facts and figures"}
conclusion: {zh: "核查结论", en: "Conclusion"}
item-by-item: {zh: "逐项核查情况", en: "Item by item"}
sign-off: {zh: "经办人：＿＿＿＿＿＿　　复核人：＿＿＿＿＿＿　　日期：＿＿＿＿＿＿", en: "Prepared by: ____________    Reviewed by: ____________    Date: ____________"}
input-changed:
  zh: "文件在读取之后又被修改，请重新运行。"
  en: "The file has changed since it was read. Run the job again."
forecast-month: {zh: "节假日为预测", en: "holidays forecast"}

just-over: {zh: "略高于 {figure}", en: "just over {figure}"}
just-under: {zh: "略低于 {figure}", en: "just under {figure}"}
test-plain: {zh: "{test}{required}", en: "{test} {required}"}
test-peer: {zh: "{test}不低于{peer}", en: "{test} at least {peer}"}
test-stated: {zh: "{test}：{required}", en: "{test}: {required}"}
bracketed: {zh: "〔{text}〕", en: "[{text}]"}
job-pay: {zh: 薪酬核对, en: pay}
job-register: {zh: 台账, en: register}
job-compare: {zh: 版本比较, en: compare}
job-rules: {zh: 规则一览, en: rules}
asked: {zh: "{question}{facts}", en: "{question} {facts}"}
in-wan: {zh: "{figure:,} 万", en: "{whole:,}"}
in-yi: {zh: "{figure:,} 亿", en: "{whole:,}"}
average: {zh: "前 {days} 个交易日 {price:,} 元", en: "{days}-day {price:,} yuan"}
by-score: {zh: 按得分比例, en: the score}
