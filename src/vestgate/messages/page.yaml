# The browser page's own words. Its scripts fill in `{name}`, with no format specifications.
product: {zh: "股权激励合规", en: "Equity incentive compliance"}
other-language: {zh: "English", en: "中文"}
jobs: {zh: "功能", en: "Jobs"}
as-of: {zh: "基准日", en: "As of"}
as-of-why: {zh: "按这一天已知的情况作答，默认为今天。", en: "Answers are as of this day; today by default."}
headline: {zh: "披露之前，先核一遍", en: "Check before you disclose"}
pitch:
  zh: "对照《上市公司股权激励管理办法》和交易所规则逐条检查，每个结论都注明出处、依据和改法。"
  en: "Rule by rule against the CSRC Measures and the exchanges' rules. Each finding gives its place, its article and its remedy."
footer: {zh: "规则版本 {rules} · Vestgate {version} · 结果不构成法律意见", en: "Rules of {rules} · Vestgate {version} · Not legal advice"}
sample: {zh: "看示例", en: "See a sample"}

check: {zh: "检查草案", en: "Check a draft"}
check-about: {zh: "总量、个人上限、价格、期限、激励对象和程序，是否都合规？", en: "Do the caps, price, terms, grantees and procedure comply?"}
check-drop: {zh: "把草案拖到这里", en: "Drop a draft here"}
check-kinds: {zh: "Word 或 PDF 草案、激励对象名单、计划文件，或上次保存的工作", en: "A Word or PDF draft, a grant list, a plan file, or work that you saved"}
dates: {zh: "挑选日期", en: "Pick a date"}
dates-about: {zh: "哪天可以授予、归属或行权？避开窗口期，算好 60 日期限。", en: "On which days may we grant or vest, clear of blackouts and deadlines?"}
dates-drop: {zh: "把计划文件或草案拖到这里", en: "Drop a plan file or a draft here"}
dates-kinds: {zh: "也可以直接填写股东会日期、授予日和定期报告的披露日", en: "Or type in the meeting date, the grant date and the report dates"}
trade: {zh: "买卖预审", en: "Clear a trade"}
trade-about: {zh: "董事、高管这天能不能买卖？还剩多少额度？最早哪天可以？", en: "May a director or officer trade that day, how much, and if not, when?"}
audit: {zh: "批量核查", en: "Audit many lists"}
audit-about: {zh: "一次核查多家公司的名单，同一人、同一公司跨计划累计。", en: "Many companies at once, adding up each person and company across plans."}
audit-drop: {zh: "把文件或整个文件夹拖到这里", en: "Drop the files or a whole folder here"}
vest-about: {zh: "按考核结果算出每人归属多少，以及价格调整和各年摊销费用。", en: "Each person's shares from the assessments, adjustments, and each year's charge."}
vest-drop: {zh: "把计划文件和考核表拖到这里", en: "Drop the plan file and the assessments here"}
vest-kinds: {zh: "连同激励对象名单；只测算费用时不需要名单和考核表", en: "With the grant list. The expense needs neither list nor assessments"}

choose-files: {zh: "选择文件", en: "Choose files"}
choose-folder: {zh: "选择文件夹", en: "Choose a folder"}
choose-file: {zh: "选择表格", en: "Choose a table"}
replace-file: {zh: "更换", en: "Replace"}
fill-in: {zh: "直接填写", en: "Fill in a form"}
let-go: {zh: "松开即可读取", en: "Let go to read the files"}
files: {zh: "文件", en: "Files"}
more-files: {zh: "另有 {count} 个", en: "{count} more"}
add-files: {zh: "添加文件", en: "Add files"}
start-again: {zh: "清空", en: "Clear"}
forget: {zh: "不用 {name}", en: "Do not use {name}"}
inputs: {zh: "资料", en: "Facts"}
facts-as-read: {zh: "核对与更正", en: "Review and correct"}
facts-hint: {zh: "改动任何一项，结果随即更新；原文件不会被修改。", en: "Change anything and the result follows. Your files are not altered."}
company: {zh: "公司", en: "Company"}
plan: {zh: "计划", en: "Plan"}
first-grant: {zh: "首次授予", en: "First grant"}
numbered-grant: {zh: "授予{number}", en: "Grant {number}"}
add-grant: {zh: "添加一项授予", en: "Add a grant"}
remove-grant: {zh: "删除这项授予", en: "Remove this grant"}
more-fields: {zh: "更多", en: "More"}
required: {zh: "请填写此项。", en: "Please fill this in."}
unset: {zh: "未填", en: "Not given"}
none: {zh: "无", en: "none"}
there-are-none: {zh: "确认没有", en: "There are none"}
add: {zh: "＋ 添加", en: "+ Add"}
import: {zh: "从表格导入", en: "Import a table"}
table-account: {zh: "证券账户", en: "Account"}
table-account-hint: {zh: "一人有多个账户时填写", en: "If they have several"}
table-relation: {zh: "账户持有人", en: "Account holder"}
template: {zh: "下载模板", en: "Template"}
manifest-template: {zh: "下载清单模板", en: "Manifest template"}
unfinished: {zh: "填完这一项，结果就会更新。", en: "Finish this entry and the result will follow."}
make-grant-day: {zh: "定为授予日", en: "Make this the grant date"}
tranche-gist: {zh: "{from} 至 {to} 个月 · {ratio}", en: "Months {from} to {to} · {ratio}"}
new-row: {zh: "新的一项", en: "New entry"}
sample-draft: {zh: "试用示例草案", en: "Try a sample draft"}
remove: {zh: "删除", en: "Remove"}
rows: {zh: "{count} 行", en: "{count} rows"}
name: {zh: "名称", en: "Name"}
value: {zh: "数值", en: "Value"}
supply: {zh: "补充", en: "Supply"}
fuller-list: {zh: "选择补全后的名单", en: "Choose the completed list"}
problems: {zh: "请先改正以下问题，结果才会更新", en: "Mend these, and the result will follow"}
offline: {zh: "连不上 Vestgate。请重新运行 vestgate serve，不要刷新本页，填写的内容还在。", en: "Vestgate is not answering. Run vestgate serve again without reloading this page; what you typed is still here."}
too-large: {zh: "文件合计超过 {most} MB。请分批处理，或使用命令行。", en: "The files come to more than {most} MB. Work in batches, or use the command line."}
click-a-day: {zh: "点击任意一天查看原因，也可以用方向键移动。", en: "Click a day to see why, or move with the arrow keys."}
filter: {zh: "输入关键词筛选", en: "Filter by any words"}
matches: {zh: "{total} 行中的 {count} 行", en: "{count} of {total} rows"}
progress: {zh: "正在核查 {percent}%", en: "Checking: {percent}%"}

key-dates: {zh: "计划的日期", en: "The plan's dates"}
one-trade: {zh: "这笔交易", en: "This trade"}
one-year: {zh: "本人全年", en: "Their year"}
person: {zh: "申请人", en: "Applicant"}
side: {zh: "方向", en: "Side"}
buy: {zh: "买入", en: "Buy"}
sell: {zh: "卖出", en: "Sell"}
day: {zh: "日期", en: "Date"}
shares: {zh: "数量", en: "Quantity"}
shares-hint: {zh: "股，可不填", en: "shares, optional"}
method: {zh: "交易方式", en: "Method"}
relation: {zh: "谁的账户", en: "Whose account"}
adjusting: {zh: "价格调整", en: "Adjustment"}
expensing: {zh: "费用摊销", en: "Expense"}
grant: {zh: "哪项授予", en: "Grant"}
tranche: {zh: "哪一期", en: "Tranche"}
numbered-tranche: {zh: "第 {number} 期", en: "Tranche {number}"}
"on": {zh: "办理日", en: "On"}
on-hint: {zh: "默认为基准日", en: "the as-of day"}
assessments: {zh: "考核表", en: "Assessments"}

home: {zh: "首页", en: "Home"}
plans: {zh: "激励计划", en: "Plans"}
insiders: {zh: "董事高管", en: "Insiders"}
tools: {zh: "工具", en: "Tools"}
list: {zh: "激励名单", en: "Grant list"}
list-about: {zh: "逐人录入或从 Excel 粘贴，问题直接标在单元格上。", en: "Type it in or paste it from Excel, and see each finding on its cell."}
list-drop: {zh: "把名单或草案拖到这里", en: "Drop a list or a draft here"}
list-kinds: {zh: "Excel、WPS 或 CSV；标题、小计和合计行都可以保留", en: "Excel, WPS or CSV. Titles, subtotals and totals can stay"}
list-of: {zh: "{grant}名单", en: "List of {grant}"}
register: {zh: "台账与年报", en: "Register"}
people: {zh: "人员与交易", en: "People, trades"}
clearances: {zh: "预审记录", en: "Clearances"}
company-facts: {zh: "公司资料", en: "Company"}
pay: {zh: "薪酬核查", en: "Pay"}
rules: {zh: "规则库", en: "Rules"}
skip: {zh: "跳到正文", en: "Skip to the content"}
add-plan: {zh: "＋ 添加", en: "+ Add"}
which-open: {zh: "当前计划", en: "Open plan"}
unnamed-plan: {zh: "未命名的计划", en: "Unnamed plan"}
sample-company: {zh: "试用示例公司", en: "Try a sample company"}
cancel: {zh: "取消", en: "Cancel"}
close: {zh: "关闭", en: "Close"}
open: {zh: "打开", en: "Open"}
save: {zh: "保存", en: "Save"}
record: {zh: "记入", en: "Record"}
print: {zh: "打印", en: "Print"}
try-again: {zh: "重试", en: "Try again"}

keep-here: {zh: "保存到本机", en: "Keep on this computer"}
keep-here-why: {zh: "公司和各计划将保存在这个文件夹里，此后随改随存，可以恢复到任一历史版本。请选一个只有知情人能访问的位置。", en: "The company and its plans are kept in this folder. Every change is saved as you make it, and earlier versions can be restored. Choose a place that only insiders can reach."}
open-folder: {zh: "打开公司文件夹", en: "Open a company's folder"}
open-folder-why: {zh: "填入以前保存公司资料的文件夹。", en: "Give the folder in which the company was kept."}
open-last: {zh: "继续：{name}", en: "Go on with {name}"}
folder-path: {zh: "文件夹的完整路径（可从资源管理器的地址栏复制）", en: "The folder's full path"}
no-company: {zh: "{path} 中没有公司或计划的资料。", en: "{path} holds no company or plan."}
folder-taken: {zh: "这个文件夹已经保存了一家公司", en: "That folder already holds a company"}
folder-taken-why: {zh: "{path} 中的资料不会被覆盖。可以改为打开它，或取消后另选一个文件夹。", en: "Nothing in {path} is overwritten. Open it instead, or cancel and choose another folder."}
archive: {zh: "导出压缩包", en: "Download a copy"}
versions: {zh: "历史版本", en: "Earlier versions"}
versions-why: {zh: "选一个版本即可恢复。现在的内容也会留作一个版本，预审记录不受影响。", en: "Choose one to restore. What is there now becomes a version too, and clearances stay."}
no-versions: {zh: "还没有更早的版本。", en: "There is no earlier version yet."}
version-note: {zh: "预审记录或页面设置", en: "Clearances or settings"}
version-found: {zh: "在本页之外写入的内容", en: "As written outside this page"}
restored: {zh: "已恢复到 {time} 的版本。", en: "The version of {time} is restored."}
state-saved: {zh: "已保存", en: "Saved"}
state-saving: {zh: "正在保存", en: "Saving"}
state-failed: {zh: "尚未保存", en: "Not saved"}
state-unsaved: {zh: "未保存", en: "Not saved"}
discard: {zh: "放弃未保存的内容？", en: "Discard what is not saved?"}
discard-why: {zh: "页面上填写的内容还没有保存到本机，也没有导出。", en: "What you typed has been neither kept nor downloaded."}
discard-yes: {zh: "放弃", en: "Discard"}
changed-outside: {zh: "文件夹中的资料在别处改动过，已载入最新内容。", en: "The folder was changed elsewhere, and this page now shows it as it is."}
lost-fact: {zh: "{fact}：现为 {theirs}；您原先填的是 {mine}", en: "{fact} is now {theirs}; you had {mine}"}
other-fact: {zh: "{fact}：沿用 {mine}；文件中是 {theirs}", en: "{fact} stays {mine}; the file has {theirs}"}
lost-file: {zh: "{name} 两边都改过，现用别处的版本；您的版本另存为 {copy}", en: "{name} was changed on both sides. The other version is in use, and yours is kept as {copy}"}
draft-gone: {zh: "{name} 已无法读取。计划的资料都在，但不再校对正文。", en: "{name} can no longer be read. The plan's facts are whole, but its text is not proofread."}
mend-outside: {zh: "保存的文件有误，无法读取。请按提示改正文件，或从“历史版本”恢复。", en: "The saved file has a mistake. Mend it as the message says, or restore an earlier version."}

which-plan: {zh: "{name} 是哪个计划？", en: "Which plan is {name}?"}
is-revision: {zh: "“{plan}”的新版本", en: "A new version of “{plan}”"}
is-revision-why: {zh: "保留已填写的内容，并列出改动。", en: "What you typed is kept, and the changes are shown."}
is-another: {zh: "本公司的另一个计划", en: "Another plan of this company"}
is-another-why: {zh: "两个计划都保留，共用公司资料。", en: "Both plans stay, and share the company's facts."}
is-apart: {zh: "另一家公司的", en: "Another company's"}
is-apart-why: {zh: "关闭现在的公司，重新开始。", en: "The open company is closed."}
is-apart-kept: {zh: "本页将离开公司文件夹，其中的资料不受影响。刷新页面即可回来。", en: "This tab leaves the company's folder as it is. Reload the page to come back."}
revised: {zh: "已改用 {name}，此前填写的内容都保留了。", en: "{name} is now in use, and what you typed is kept."}
which-grant: {zh: "计划有两种激励工具，此前为单项授予填写的内容和名单没有采用，请在对应的授予下重新选择。", en: "The plan grants two instruments, so what was given for a single grant was not used. Give it again under its own grant."}
company-stands: {zh: "这份文件中的公司资料与已有的不同，未予采用：", en: "This file differs on the company's facts, which stay as they were:"}
company-taken: {zh: "已采用 {name} 中的公司资料：", en: "The company's facts are now those of {name}:"}
imported-folder: {zh: "导入", en: "imported"}
unused: {zh: "未使用：{names}。表格请在对应的页面中导入；多家公司的文件请用“批量核查”。", en: "Not used: {names}. Import a table on its own screen, and check several companies under “Audit many lists”."}
replaced-files: {zh: "同名的文件已换成新的：{names}", en: "These took the place of files of the same name: {names}"}
add-papers: {zh: "添加文件或修订稿", en: "Add files or a revision"}
remove-plan: {zh: "移除计划", en: "Remove the plan"}
remove-plan-ask: {zh: "移除“{plan}”？", en: "Remove “{plan}”?"}
remove-plan-why: {zh: "已保存到本机的文件不会删除，可从历史版本恢复；未保存的内容将丢失。", en: "Files in the company's folder stay, and an earlier version brings the plan back. What was never saved is lost."}
all-plans: {zh: "公司有效期内的激励计划都已列在本页，据此合并计算额度", en: "These are all the company's live plans, so add them up for the caps"}
stage-draft: {zh: "草案公告", en: "Draft"}
stage-approved: {zh: "股东会", en: "Approved"}
stage-granted: {zh: "授予", en: "Granted"}
stage-ended: {zh: "终止", en: "Ended"}
stage-next: {zh: "下一步", en: "Next"}
stage-open: {zh: "—", en: "—"}

row: {zh: "行号", en: "Row"}
row-number: {zh: "第 {number} 行", en: "row {number}"}
unnamed-column: {zh: "无标题的列", en: "Untitled column"}
undo: {zh: "撤销", en: "Undo"}
redo: {zh: "重做", en: "Redo"}
remove-rows: {zh: "删除所选行", en: "Delete rows"}
next-mark: {zh: "下一个问题", en: "Next finding"}
more-columns: {zh: "更多列", en: "More columns"}
add-column: {zh: "＋ 添加一列", en: "+ Add a column"}
pasted: {zh: "粘贴的", en: "pasted-"}
paste-too-large: {zh: "粘贴的内容超出了可填写的行或列，没有粘贴。请选中起始的单元格，或连同表头一起复制。", en: "The paste runs past the cells that can be filled in, so nothing was pasted. Choose its first cell, or copy the headers too."}
whose-table: {zh: "这张表是谁的交易？", en: "Whose trades are these?"}
import-it: {zh: "导入", en: "Import"}
replace-table: {zh: "用粘贴的表格替换“{label}”？", en: "Replace “{label}” with the pasted table?"}
replace-table-why: {zh: "粘贴的内容带有表头，将作为整张表读取。只想追加几行的，请不要复制表头。", en: "The paste has headers, so it is read as a whole table. To add rows, copy them without the headers."}
stop-using: {zh: "不用 {name}", en: "Do not use {name}"}
table-hint: {zh: "可以直接填写，或从 Excel、WPS 粘贴（带不带表头都行）。某一列都没有的，填一格“无”。改动另存一份，原文件不变。", en: "Type, or paste from Excel or WPS, with or without headers. Type 无 once where a whole column has none. Edits go to a copy, and your file stays as it is."}
table-fixed: {zh: "这张表有合并单元格、删除线、多个工作表或行数太多，这里只能查看。请在 Excel 中修改后更换。", en: "This table has merged cells, struck text, several sheets or too many rows, so it is only shown here. Mend it in Excel, and replace it."}
type-in-grid: {zh: "在表格中填写", en: "Type it into the grid"}
go-fill-in: {zh: "去填写", en: "Fill in"}
report: {zh: "报告", en: "Report"}
report-dates: {zh: "定期报告披露日", en: "Report dates"}
report-name: {zh: "{year} {kind}", en: "{year} {kind}"}
report-forecast: {zh: "业绩预告", en: "forecast"}
report-flash: {zh: "业绩快报", en: "flash report"}
report-annual: {zh: "年报", en: "annual"}
report-q1: {zh: "一季报", en: "Q1"}
report-half-year: {zh: "半年报", en: "half-year"}
report-q3: {zh: "三季报", en: "Q3"}
reports-hint: {zh: "尚未预约的可先填拟披露日，预约后再改；不发业绩预告的填“无”。", en: "Where nothing is booked yet, enter the day that you intend, and correct it later. For a forecast that will not be published, enter “none”."}
another-year: {zh: "再加一年", en: "Another year"}
moved-later: {zh: "{report}由 {was} 改为 {now}", en: "{report} moves from {was} to {now}"}
postponed: {zh: "推迟披露", en: "It is postponed"}
postponed-why: {zh: "保留首次预约日 {was}。年报、半年报的窗口期仍从原预约日之前起算。", en: "{was} is kept as the date first booked, from which an annual or half-year blackout still counts."}
corrected: {zh: "原来填错了", en: "It was mistyped"}
corrected-why: {zh: "从未预约过 {was}，只按新的日期计算。", en: "{was} was never booked, so only the new date counts."}
year: {zh: "年度", en: "Year"}
results-hint: {zh: "金额以元计，可带“万”“亿”；比率请带 %。", en: "Amounts are in yuan. Give a ratio its % sign."}
basics: {zh: "基本情况", en: "Basics"}
other-matters: {zh: "其他事项", en: "Other matters"}
events-about: {zh: "从发生或进入决策程序之日起，到披露之日止，不得授予、归属或买卖。尚未披露的，披露日留空。", en: "From the day an event arises until it is disclosed, nobody may be granted, vest or trade. Leave the disclosure blank until it is made."}
actions-about: {zh: "按每股填写：10 派 3 元填 0.3，10 转 4 填 0.4。各计划的价格和数量据此调整。", en: "Per share. Every plan's price and quantities are adjusted by these."}
go-to-actions: {zh: "填写权益分派", en: "Enter dividends and share issues"}

shape: {zh: "考核方式", en: "Kind of condition"}
shape-growth: {zh: "增长率达标", en: "Growth of at least"}
shape-amount: {zh: "金额或比率达标", en: "An amount or ratio of at least"}
shape-growth-trigger: {zh: "增长率：目标值与触发值", en: "Growth, with a target and a trigger"}
shape-amount-trigger: {zh: "金额：目标值与触发值", en: "An amount, with a target and a trigger"}
shape-steps: {zh: "分档", en: "In steps"}
shape-any: {zh: "几项中满足其一", en: "Any of several"}
shape-all: {zh: "几项须同时满足", en: "All of several"}
shape-weighted: {zh: "几项加权", en: "Several, weighted"}

make-vest-day: {zh: "在这天办理本期", en: "Deal with the tranche on this day"}
assessments-of: {zh: "{grant}第{number}期考核表", en: "Assessments, {grant}, tranche {number}"}
settle: {zh: "记入台账", en: "Record the settlement"}
settle-ask: {zh: "把{grant}第 {tranche} 期的结果记入台账（{date}）？", en: "Record tranche {tranche} of {grant} as settled on {date}?"}
settle-why: {zh: "记入后，台账和年报数据随之更新；记错了可以在台账中删除。", en: " The register follows from it. A wrong entry can be deleted there."}
settled-on: {zh: "本期已于 {date} 结算。", en: "This tranche was settled on {date}."}

people-hint: {zh: "填入或粘贴董事、高级管理人员和大股东（职务填“持股5%以上股东”）后，这里显示每人的可转让额度和全年交易的核查结果。", en: "Once there are directors, officers or major holders, their quotas and the year's audit appear here."}
trade-hint: {zh: "填入姓名和持股数量，这里就会显示能否买卖、最多多少股。", en: "Give a name and a holding, and the answer appears here."}
audited: {zh: "核查年度", en: "Year"}
still-needed: {zh: "还需要", en: "Still needed"}
paste-or-import: {zh: "粘贴或导入", en: "Paste or import"}
paste-people: {zh: "从 Excel 粘贴全体人员", en: "Paste everyone from Excel"}
new-sale-plan: {zh: "登记新的减持计划", en: "Add a sale plan"}
security: {zh: "证券", en: "Security"}
price: {zh: "卖出价格", en: "Sale price"}
price-hint: {zh: "元，可不填", en: "yuan, optional"}
keep-clearance: {zh: "留存并出具确认函", en: "Keep it, and write the reply"}
clearances-about: {zh: "每次预审都可以留存，并打印成董事会秘书的书面答复。", en: "Each clearance can be kept, and printed as the board secretary's written reply."}
shares-count: {zh: "{count} 股", en: "{count} shares"}
bonds-count: {zh: "可转债 {count} 张", en: "{count} convertible bonds"}
no-quantity: {zh: "（数量未定）", en: "(no quantity)"}
cleared-open: {zh: "可以", en: "Cleared"}
cleared-tentative: {zh: "待定", en: "Open"}
cleared-blocked: {zh: "不可以", en: "Refused"}
cleared-closed: {zh: "休市", en: "Closed"}
reply-title: {zh: "关于买卖本公司证券问询的确认函", en: "Reply to a notice of a proposed trade"}
reply-number: {zh: "编号 {number}", en: "No. {number}"}
reply-to: {zh: "{person}：", en: "To {person}:"}
reply-opening: {zh: "您提交的买卖计划已收悉。经核对公司截至 {as_of} 的信息披露安排、重大事项及您的持股和交易记录，答复如下。", en: "Your proposed trade has been checked against the company's disclosures, its material events and your holdings and trades as of {as_of}."}
reply-open: {zh: "同意您于 {date} 进行上述交易。此前如出现新的禁止情形，董事会秘书将另行书面通知，请以该通知为准。", en: "You may make this trade on {date}. Should anything come to bar it, the board secretary will tell you in writing."}
reply-tentative: {zh: "暂不能确认。下列事项落实并经再次确认之前，请勿进行上述交易。", en: "The trade cannot be cleared yet. Do not make it until the matters below are settled and it is cleared again."}
reply-blocked: {zh: "请您不要进行上述交易，否则将违反下列规定。", en: "Do not make this trade. It would break the rules below."}
reply-closed: {zh: "{date} 休市，不能进行上述交易。", en: "The market is shut on {date}, so this trade cannot be made."}
reply-received: {zh: "本人签收：＿＿＿＿＿＿", en: "Received by: __________"}
reply-secretary: {zh: "董事会秘书：＿＿＿＿＿＿", en: "Board secretary: __________"}
record-trade: {zh: "已成交，记入交易记录", en: "Record the trade as made"}
traded-on: {zh: "已于 {traded} 成交", en: "Made on {traded}"}

pay-of: {zh: "{year}年薪酬表", en: "Pay for {year}"}
pay-hint: {zh: "填入或粘贴薪酬表后，这里显示核查结果。", en: "Type or paste the pay table, and the findings appear here."}
vested_on: {zh: "归属日", en: "Vested on"}
clawback: {zh: "追溯重述后重新考核股权激励", en: "Assess shares again after a restatement"}
rules-count: {zh: "{count} 条 · 规则版本 {version}", en: "{count} rules, as of {version}"}
rule-since: {zh: "{since} 起", en: "from {since}"}
manifest: {zh: "核查清单", en: "Manifest"}
manifest-hint: {zh: "每份名单一行，已按文件名和表中的标题填好。请核对，并补上证券代码和总股本。", en: "A row for each list, filled from its name and titles. Check them, and add any missing code and share capital."}
save-manifest: {zh: "下载清单", en: "Download the manifest"}
vest: {zh: "归属与费用", en: "Vesting, expense"}
vesting: {zh: "归属结算", en: "Vesting"}
private: {zh: "文件只在这台电脑上处理，不联网；不选择保存就不留存", en: "Files stay on this computer, and nothing is kept unless you ask"}
audit-kinds: {zh: "各家的激励对象名单、草案或计划文件；没有清单也可以", en: "Grant lists, drafts or plan files, with a manifest or without"}
table-person: {zh: "董事、高管或股东", en: "Director, officer or holder"}
table-person-hint: {zh: "姓名", en: "Name"}
wider: {zh: "放大", en: "Wider"}
narrower: {zh: "收起", en: "Narrower"}
list-verdict: {zh: "仅就名单：{verdict}", en: "The lists alone: {verdict}"}

register-about: {zh: "记下异动、结算、归属和注销，年报所需的数字随之算出。", en: "Record leavers, settlements, deliveries and cancellations, and the annual report's figures follow."}
register-drop: {zh: "把计划文件或草案拖到这里", en: "Drop a plan file or a draft here"}
register-kinds: {zh: "连同激励对象名单", en: "With its grant list"}
enter-status: {zh: "记录离职或异动", en: "Record a leaver"}
enter-settle: {zh: "结算一期", en: "Settle a tranche"}
enter-deliver: {zh: "登记归属、行权或解除限售", en: "Record a delivery"}
enter-waive: {zh: "记录放弃", en: "Record a waiver"}
enter-waive-why: {zh: "期数留空为此人尚未办理的全部权益，数量留空为该期全部。", en: "With no tranche, it is all that the person has left; with no shares, all of that tranche."}
enter-cancel: {zh: "登记注销", en: "Record a cancellation"}
enter-status-why: {zh: "此人尚未办理的权益，按计划的约定失效或保留。", en: "What has not been delivered lapses or stays, as the plan says."}
enter-deliver-why: {zh: "姓名留空为本期全体，数量留空为可办理的全部。", en: "Without a name it is everyone, and without a quantity all that was earned."}
enter-cancel-why: {zh: "在登记结算公司完成注销的日期。姓名留空为全部待注销的权益。", en: "The day on which the registrar cancelled them. Without a name, it is all that waits."}
period: {zh: "报告期", en: "Period"}
whole-life: {zh: "累计至基准日", en: "To date"}
year-of: {zh: "{year} 年度", en: "{year}"}
half-of: {zh: "{year} 年半年度", en: "First half of {year}"}
scope: {zh: "范围", en: "Of"}
this-plan: {zh: "本计划", en: "This plan"}
every-plan: {zh: "全部计划", en: "All plans"}
statement: {zh: "报表", en: "Table"}
movements: {zh: "权益变动（年报）", en: "Movements"}
income-tax: {zh: "个人所得税", en: "Income tax"}
whose: {zh: "只看一人", en: "One person"}
whose-hint: {zh: "姓名或工号，可不填", en: "name, optional"}
actual: {zh: "口径", en: "Basis"}
as-planned: {zh: "授予日测算", en: "As at the grant"}
as-happened: {zh: "按台账修正", en: "Trued up"}
revision: {zh: "与上一版（{name}）相比的改动", en: "Changes since {name}"}
revision-file: {zh: "下载对照表", en: "Download the comparison"}

agenda: {zh: "待办日程", en: "Agenda"}
due-overdue: {zh: "已逾期或尚未记录", en: "Overdue, or not recorded"}
due-month: {zh: "本月", en: "This month"}
due-year: {zh: "今年", en: "This year"}
due-later: {zh: "{year} 年", en: "{year}"}
nothing-due: {zh: "未来一年没有待办事项。", en: "Nothing is due in the coming year."}
days-ago: {zh: "已过 {count} 天", en: "{count} days ago"}
days-ahead: {zh: "还有 {count} 天", en: "in {count} days"}
due-today: {zh: "今天", en: "today"}
under-way: {zh: "进行中", en: "under way"}
not-kept: {zh: "还没有保存到本机", en: "Not kept yet"}
not-kept-why: {zh: "关闭页面后资料不会留下。保存后随改随存，下次打开就是这张日程。", en: "Closing the page forgets all this. Keep it, and every change is saved as you make it."}
another-plan: {zh: "添加计划", en: "Add a plan"}
not-read: {zh: "{name} 的改动没有生效：这个文件已不再被读取，其内容以页面上的为准。需要的话请重新导入。", en: "The changes to {name} do not count: it is no longer read, as its rows are kept on the page. Import it again if need be."}
plans-missing: {zh: "{name} 列出的计划文件还缺 {names}。请连同各自的名单一起拖入。", en: "{name} also lists {names}. Drop them too, with their lists."}
insert-row: {zh: "插入一行", en: "Insert a row"}
add-metric: {zh: "添加其他指标，按回车", en: "Add another figure"}
also-in: {zh: "{person}也在“{plan}”的名单中", en: "{person} is also listed in “{plan}”"}
also-in-why: {zh: "是同一个人的，这次异动也记入该计划的台账。", en: "If it is the same person, record the change in that plan too."}
other-company: {zh: "{name} 是另一家公司的计划，没有打开，也不会改动。", en: "{name} is another company's plan. It is not opened, and will not be changed."}
this-year: {zh: "基准日所在年度", en: "The as-of date's year"}
more-undated: {zh: "此后还有 {count} 份报告尚无日期。", en: "{count} later reports have no date either."}
same-problem: {zh: "（另有 {count} 处相同）", en: " (and {count} more like it)"}
all-usual: {zh: "一并确认", en: "Confirm together"}
usual-self_check: {zh: "已自查内幕信息知情人买卖股票的情况", en: "insiders' trades have been checked"}
usual-terminations: {zh: "此前没有终止或未获通过的计划", en: "no earlier plan was ended or voted down"}
usual-other_plans: {zh: "没有其他有效期内的激励计划", en: "there is no other live plan"}
usual-disqualifications: {zh: "公司没有不得实行股权激励的情形", en: "nothing bars the company from a plan"}
usual-financial_assistance: {zh: "不为激励对象提供财务资助", en: "grantees get no financial assistance"}
show-rest: {zh: "显示其余 {count} 行", en: "Show the other {count} rows"}
superseded: {zh: "{names} 已有修订后的版本，不再与草案核对。", en: "{names}: a revised version is here, so this one is no longer compared with the draft."}
