title: {zh: 待办日程, en: Agenda}
period: {zh: "{company}　至 {until}", en: "{company}, to {until}"}
through: {zh: "至 {until}", en: "To {until}"}
backwards: {zh: "截止日 {until} 早于基准日 {as_of}。", en: "The last day, {until}, is before the as-of date, {as_of}."}
some-overdue: {zh: "{overdue} 项已逾期或尚未记录，另有 {count} 项日程。", en: "Overdue or not recorded: {overdue}. Still to come: {count}."}
none-overdue: {zh: "没有逾期事项，共 {count} 项日程。", en: "Nothing is overdue. Still to come: {count}."}
overdue: {zh: 已逾期或尚未记录, en: Overdue or not recorded}
soon: {zh: 30 日内, en: Within 30 days}
later: {zh: 此后, en: Later}
all: {zh: 全部日程, en: Every item}
date: {zh: 日期, en: Date}
kind: {zh: 类别, en: Kind}
whose: {zh: 计划或人员, en: Plan or person}
matter: {zh: 事项, en: Matter}
article: {zh: 依据, en: Article}
articles: {zh: 依据, en: Articles}
is-overdue: {zh: 是否逾期, en: Overdue}
whose-parts: {zh: "{plan} {subject}", en: "{plan}, {subject}"}
numbered: {zh: "{subject}第{number}期", en: "{subject}, tranche {number}"}
cited: {zh: "{text}\n依据：{citation}", en: "{text}\nUnder {citation}"}

needed: {zh: "补填{facts}，才能排出此后的日期。", en: "Enter {facts}, so that the later dates can be placed."}
register-faults: {zh: "台账有 {count} 处待核实，本日程可能因此不准。详见权益变动表。", en: "Open findings on the register ({count}) may put this agenda out. See the movement table."}
no-register: {zh: 已有期间届满，但计划没有台账，无从知道是否已办理。请补记台账。, en: "A window has closed, and the plan has no register to show what was done. Start one."}
no-plans: {zh: "公司文件没有列出激励计划，本日程不含各计划的事项。请填写 plans；没有计划的填 []。", en: "The company lists no plans, so none of their dates is here. Give `plans`, or [] if there are none."}
no-validity: {zh: 最后一期于这天截止。请补填计划有效期，才能排出计划届满日。, en: "The last window closes. Enter the plan's life, so that its end can be placed."}
undated:
  zh: "{report}（{first} 至 {last} 披露）尚无日期，窗口期最早可能从这天开始。请补填预约披露日。"
  en: "{report}, due from {first} to {last}, has no date. Its blackout could begin on this day, so enter the date booked."
undated-optional:
  zh: "如披露{report}（{first} 至 {last}），窗口期最早可能从这天开始。请补填日期，或注明不披露。"
  en: "If there is {report} ({first} to {last}), its blackout could begin on this day. Enter its date, or that there is none."
grant: {zh: 最迟于这天授予并公告。, en: The last day to grant and announce.}
grant-and-register: {zh: 最迟于这天完成授予、公告和登记。, en: "The last day to grant, announce and register."}
register: {zh: 最迟于这天完成授予登记。, en: The last day to register the grant.}
suspended: {zh: "重大事件尚未披露，期限暂停计算；不扣除窗口期为 {plain}。", en: "An undisclosed event stops the count. Counting every day, it ends on {plain}."}
safer: {zh: "已扣除窗口期，但能否扣除尚无定论，稳妥起见应在 {plain} 前完成。", en: "This leaves out blackout days, which is unsettled; {plain} is the safe day."}
closed: {zh: "这天休市，此前最后一个交易日为 {day}。", en: "The market is closed that day, and last trades on {day}."}
may-move: {zh: 报告日期确定后可能顺延。, en: A report that is still undated may put it later.}
reserve: {zh: 最迟于这天明确预留部分的激励对象，否则失效。, en: "The last day to name the reserve's grantees, or it lapses."}
reserve-lapsed:
  zh: 预留部分的期限已过。已授予的请补填授予日；已失效的请公告，并在“放弃数量”中填上全部预留数量。
  en: The reserve's time has run out. Enter its grant date; or announce that it lapsed, and enter its shares as `waived`.
opens: {zh: "第{number}个{verb}期开始，至 {closes}。", en: "The window to {verb} tranche {number} opens, and runs to {closes}."}
closes: {zh: "第{number}个{verb}期的最后一天，未办理的部分随后失效。", en: "The last day to {verb} tranche {number}. What is left then lapses."}
provisional: {zh: 暂按授予日推算，应以登记日为准。, en: This counts from the grant until the registration date is entered.}
settle: {zh: "董事会审议第{number}个{verb}期的条件是否成就。", en: "The board decides whether tranche {number} has met its conditions."}
settle-rest: {zh: "第{number}期还有 {count} 人缺少考核结果，尚未结算。", en: "Tranche {number} still lacks a result for {count} people."}
unrecorded: {zh: 已办理的请记入台账。, en: "If that is done, enter it in the register."}
cancel-type1: {zh: "{count} 人的 {shares:,} 股已失效，应及时回购注销。", en: "Buy back {shares:,} lapsed shares from {count} people."}
cancel-option: {zh: "{count} 人的 {shares:,} 份期权已失效，应及时注销。", en: "Cancel {shares:,} lapsed options held by {count} people."}
lapsed-since: {zh: "其中 {shares:,} 股（份）于这天失效，最近一笔于 {latest} 失效。", en: "Of these, {shares:,} lapsed on this day, and the latest on {latest}."}
plan-ends: {zh: "计划 {months} 个月的有效期届满。", en: "The plan's life of {months} months ends."}
plan-ended: {zh: 计划终止。, en: The plan ends early.}

tell-draft: {zh: "公告 {day} 的董事会决议、草案和薪酬与考核委员会意见。", en: "Publish the board's resolution of {day}, the draft and the committee's opinion."}
tell-state: {zh: "公告 {day} 的国资批复。", en: "Announce the state approval of {day}."}
tell-meeting: {zh: "公告 {day} 的股东会决议和内幕交易自查报告。", en: "Announce the result of the meeting on {day}, with the self-check."}
tell-grant: {zh: "公告 {day} 的授予及其费用。", en: "Announce the grant of {day}, with its expense."}
tell-change: {zh: "公告 {day} 审议的计划变更。", en: "Announce the change resolved on {day}."}
tell-settlement: {zh: "公告 {day} 审议的条件成就情况。", en: "Announce the decision of {day} on the conditions."}
tell-cancellation: {zh: "公告 {day} 的回购注销。", en: "Announce the cancellation of {day}."}
tell-called-off: {zh: "公告 {day} 取消一期权益的决议。", en: "Announce the tranche called off on {day}."}
tell-adjustment:
  zh: "{day} 除权除息，价格或数量须经董事会调整，审议后两个交易日内公告（此处按当日审议计）。"
  en: "The action of {day} needs an adjustment by the board, announced in two trading days (dated here as if resolved that day)."
tell-ending: {zh: "公告 {day} 终止计划的决议。", en: "Announce the plan's ending on {day}."}
tell-periodic: {zh: "在{report}中披露股权激励的实施情况。", en: "Give the plans' movements in the {report}."}
tell-trade: {zh: "报告并公告 {day} 的持股变动。", en: "Report and announce the change in holding on {day}."}
tell-stake: {zh: "{day} 持股比例触及 {mark}，应予公告。", en: "Announce that the stake reached {mark} on {day}."}
tell-outcome: {zh: "公告减持计划的结果（{day} 实施完毕或届满）。", en: "Announce the outcome of the sale plan that finishes on {day}."}
sale-plan-ends: {zh: 减持计划的最后一天。, en: The sale plan's last day.}
ban-ends: {zh: "“{ban}”（自 {since} 起）至这天为止。", en: "The last day of “{ban}”, which began on {since}."}
cap-ends: {zh: 每年转让比例的限制至这天为止。, en: The last day of the annual cap.}
may-sell: {zh: "{since} 买入{security}满六个月，次日起卖出不再与之构成短线交易。", en: "Six months from the purchase on {since}; a sale after this day makes no short swing with it."}
may-buy: {zh: "{since} 卖出{security}满六个月，次日起买入不再与之构成短线交易。", en: "Six months from the sale on {since}; a purchase after this day makes no short swing with it."}
