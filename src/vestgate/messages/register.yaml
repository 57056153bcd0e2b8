key: {zh: "{name}（{key}）", en: "{key}"}
stray-key: {zh: "“{kind}”不使用{key}，请删去或移入备注。", en: "A {kind} takes no {key}. Take it out, or move it to the note."}
needs-key: {zh: "“{kind}”须填写{keys}。", en: "This {kind} needs its {keys}."}
needs-one-key: {zh: "“{kind}”须填写其中一项：{keys}。", en: "This {kind} needs one of: {keys}."}
not-both: {zh: "{first}和{second}只能填写一项。", en: "Give {first} or {second}, not both."}
namesakes: {zh: "名单中有不止一位“{name}”，请改用工号。", en: "More than one grantee is named “{name}”. Give the staff number instead."}
plan-twice: {zh: "计划文件“{name}”列了两次。", en: "The plan file “{name}” is listed twice."}
other-company:
  zh: "本计划的证券代码为 {code}，而列出它的公司文件为 {listed}。请核对 plans。"
  en: "This plan's stock code is {code}, but the company file that lists it has {listed}. Check `plans`."
backwards: {zh: "起始日 {since} 晚于截止日 {until}。", en: "The period would start on {since}, after its last day, {until}."}
as-trades:
  zh: "台账中内部人的 {count:,} 笔授予登记、归属或行权已计入交易记录（交易表中已有的不重复计算）"
  en: "insiders' type I grants, vestings and exercises count as trades, once each: {count:,}"
not-as-trades:
  zh: "{names}的办理记录未计入交易：名单中有同名人员，或未填写激励工具"
  en: "deliveries to {names} are not counted as trades: the list has namesakes, or the instrument is not given"
bought-back:
  zh: "{names}被回购注销的股份未从持股数中扣除：名单中有同名人员。请填写注销之后的持股数量和持股日期"
  en: "shares bought back from {names} are not taken off their holdings, as the list has namesakes; give a holding dated after the cancellation"
has-faults:
  zh: "台账有 {count:,} 处待处理，可能影响持股数，请用 vestgate register 查看"
  en: "the register has open findings ({count:,}) that may affect holdings; see vestgate register"
recording: {zh: "将在 {file} 的台账中添加：{entry}", en: "Adding to the register in {file}: {entry}"}
recorded:
  zh: "已记入 {file}：{entry}。原文件备份为 {backup}。请保留考核表，台账每次都会重新读取；完成登记后再添加办理记录（deliver）。"
  en: "Recorded in {file}: {entry}. The old file is kept as {backup}. Keep the assessments, which every replay reads, and add a deliver entry once the shares are registered."
record-draft: {zh: "草案不能记入台账。请先用 vestgate init --from 生成计划文件。", en: "A draft has no register. Make a plan file with vestgate init --from."}
record-twice:
  zh: "“{grant}”第{number}期已于 {day} 记入台账，未重复记录，文件未作改动。"
  en: "Tranche {number} of “{grant}” is already recorded, on {day}. Nothing was changed."
record-ungranted: {zh: "未填写授予日，或授予日晚于 {on}，不能记录结算。", en: "The grant has no date, or one after {on}, so no settlement can be recorded."}
record-nothing:
  zh: "本期没有可以结算的结果，文件未作改动。请先不带 --record 运行，查看缺少什么。"
  en: "Nobody's result can be settled, so nothing was changed. Run without --record to see what is missing."
record-by-hand:
  zh: "无法在不改动其他内容的前提下写入这个文件（表格只能写入 .xlsx 和 CSV），文件未作改动。请手工添加：{entry}"
  en: "The entry cannot be added without touching the rest (of tables, only .xlsx and CSV are written). Nothing was changed. Add it by hand: {entry}"
record-open:
  zh: "文件正在 Excel 或 WPS 中打开，未作改动。请关闭后重试；确已关闭的，请删除同一文件夹中的 {lock}。"
  en: "The file is open in a spreadsheet, so nothing was changed. Close it and try again; if it is closed, delete {lock} beside it."
record-read-only: {zh: "文件是只读的，未作改动。", en: "The file is read-only. Nothing was changed."}
record-changed: {zh: "文件在计算期间被修改，未写入。请重新运行。", en: "The file changed while the job ran, so nothing was written. Run it again."}
balance-outstanding: {zh: 存续数量, en: quantity outstanding}
balance-delivered: {zh: 累计已办理数量, en: total delivered}
balance-lapsed: {zh: 累计失效数量, en: total lapsed}
balance-cancel: {zh: 注销数量, en: quantity cancelled}
balance-status: {zh: 异动失效数量, en: quantity lost}
balance-settle: {zh: 条件成就数量, en: quantity earned}
balance-price: {zh: 调整后价格, en: adjusted price}

# The report. `verb` is the instrument's own word where all grants share one.
title: {zh: "股权激励台账（{period}）", en: "The register, {period}"}
statement-title: {zh: "{name}的股权激励对账单（{period}）", en: "Statement for {name}, {period}"}
through: {zh: "截至 {until}", en: "through {until}"}
any-verb: {zh: 归属/行权/解除限售, en: deliver}
verdict:
  zh: "期内授予 {granted:,}，{verb} {delivered:,}，失效 {lapsed:,}；期末存续 {closing:,} 股（份）。"
  en: "{granted:,} granted, {delivered:,} delivered and {lapsed:,} lapsed; {closing:,} outstanding at the end."
movements: {zh: 权益变动情况（股/份）, en: Movements}
identity:
  zh: "期初＋授予＋除权调整－{verb}－失效＝期末，各项均按发生当日的股数计。第一类限制性股票在失效当日即计入，不待回购注销。"
  en: "Opening + granted + adjustment − delivered − lapsed = closing, each in the shares of its own day. Type I counts as lapsed when lost, not when bought back."
plan: {zh: 计划, en: Plan}
opening: {zh: 期初, en: Opening}
granted: {zh: 授予, en: Granted}
adjustment: {zh: 除权调整, en: Adjustment}
delivered: {zh: "已{verb}", en: Delivered}
was-delivered: {zh: "已{verb}", en: delivered}
lapsed: {zh: 失效, en: Lapsed}
closing: {zh: 期末, en: Closing}
earned: {zh: 可办理, en: Earned}
awaiting: {zh: 待注销, en: To cancel}
price: {zh: 价格（元）, en: Price}
officers: {zh: 董事、高级管理人员, en: Directors and officers}
tranches: {zh: 各期进展（自授予起）, en: "Each tranche, from the grant"}
number: {zh: 期次, en: Tranche}
window: {zh: 期间, en: Window}
settled: {zh: 结算日, en: Settled}
company-ratio: {zh: 公司层面比例, en: Company ratio}
unvested: {zh: 未结算, en: Unvested}
lapses: {zh: 失效原因, en: Why shares lapsed}
shares: {zh: 数量, en: Quantity}
adjustments: {zh: 期内的价格和数量调整, en: Adjustments in the period}
buybacks: {zh: 回购注销, en: Buy-backs}
buyback-people: {zh: 回购注销明细, en: Buy-backs by person}
date: {zh: 日期, en: Date}
amount: {zh: 金额（元）, en: Amount (yuan)}
people: {zh: 个人明细, en: Each person}
statement: {zh: 变动明细, en: Every movement}
movement: {zh: 事项, en: Movement}
outstanding: {zh: 存续, en: Outstanding}
later-entries: {zh: "另有 {count:,} 条记录晚于 {until}，未计入。", en: "Entries after {until} are not counted: {count:,}."}
