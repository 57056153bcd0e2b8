title: {zh: 股权激励计划合规检查, en: Equity incentive plan check}
limits: {zh: 额度使用情况, en: Use of the limits}
sources: {zh: 从文本中读到的内容, en: Facts read from the text}
fact: {zh: 项目, en: Fact}
value: {zh: 读取结果, en: Read as}
place: {zh: 位置, en: Place}
quote: {zh: 原文, en: Words}
bounded:
  zh: "（文中未写股本总额，按其所列百分比推算为 {low:,} 至 {high:,} 股。）"
  en: " (The capital is not printed; the printed percentages put it at {low:,} to {high:,} shares.)"
the-grant: {zh: 授予, en: the grant}
tranche: {zh: "第{number}期", en: "tranche {number}"}
swing:
  zh: "{first} 至 {last} 为其办理{act}可能涉及短线交易。{why}建议避开这段时间。"
  en: "From {first} to {last}, {act} may make a short swing for them. {why} Choose another day for them."
"yes": {zh: 是, en: "yes"}
"no": {zh: 否, en: "no"}
none: {zh: 无, en: none}
pair: {zh: "{label} {value}", en: "{label} {value}"}
roster-brief: {zh: "{rows:,} 行，{shares:,} 股", en: "{rows:,} rows, {shares:,} shares"}
tranche-brief: {zh: "{start} 至 {end} 个月，{ratio}", en: "months {start} to {end}, {ratio}"}
condition-of: {zh: "{tranche}考核（{year}）", en: "{tranche}, test of {year}"}
figure: {zh: "{value:,}", en: "{value:,}"}
value-as: {zh: "{value}", en: "{value}"}
restored:
  zh: （数量和价格已按权益分派还原为草案公告时的口径，价格可能有一分钱的尾差。）
  en: "(Quantities and prices are put back as announced; a price may be a fen off.)"
issue-before-approval:
  zh: （草案公告后、股东会前有送转股，上限已折算为草案公告时的股数。）
  en: " (Shares were issued between the draft and its approval, so the limit is given in the draft's shares.)"
issue-near-approval:
  zh: （草案公告前后有送转股，所填股本总额是否已包含该次送转不明。）
  en: " (Shares were issued around the draft, and it is not known whether the capital given includes them.)"
on-date: {zh: "授予日 {day}：{why:;}。", en: "Granted on {day}. {why:;}."}
on-registered: {zh: "登记完成日 {day}：{why:;}。", en: "Registered on {day}. {why:;}."}
on-disclosed: {zh: "授予公告日 {day}：{why:;}。", en: "Announcement of the grant on {day}: {why:;}."}
if-granted: {zh: "授予日未定。如在 {day} 授予：", en: "The grant has no date. If it were on {day}:"}
grant-on: {zh: "最近的可用授予日：{days}。", en: "The nearest days on which it can be granted: {days}."}
grant-from: {zh: "如改期授予，最早可选 {earliest}。", en: "If the grant is moved, the first day that works is {earliest}."}
no-other-day: {zh: 在授予期间内改期不能解决这一问题。, en: No other day in the time for granting would mend this.}
still-tentative: {zh: 改期前请在日历中核对该日的待定事项。, en: "Some facts about that day are still open; see the calendar."}
late-schedule: {zh: （报告披露后授予时适用的安排）, en: (The schedule for a grant after the report.)}
