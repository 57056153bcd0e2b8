title: {zh: 授予与归属日历, en: Grant and vesting calendar}
grant: {zh: 授予, en: grant}
type1: {zh: 解除限售, en: unlock}
type2: {zh: 归属, en: vest}
option: {zh: 行权, en: exercise}
grant-label: {zh: "{grant} · 授予日", en: "{grant}: the grant"}
tranche-type1: {zh: "{grant} · 第{number}个解除限售期", en: "{grant}: unlocking period {number}"}
tranche-type2: {zh: "{grant} · 第{number}个归属期", en: "{grant}: vesting period {number}"}
tranche-option: {zh: "{grant} · 第{number}个行权期", en: "{grant}: exercise period {number}"}
next-safe:
  zh: "{label}：最早的稳妥日期是 {day}（周{weekday}）。"
  en: "{label}. The earliest safe day is {day} ({weekday})."
none-safe:
  zh: "{label}：还没有确定可用的日期，原因见下。"
  en: "{label}. No day is sure yet; see below for what keeps days tentative or blocked."
none-usable: {zh: "{label}：此后没有可以办理的日期，原因见下。", en: "{label}. Every day that is left is blocked; see below for why."}
all-past: {zh: 各期均已结束。, en: Every tranche is completed or has closed.}
nothing-placed: {zh: 还缺少确定日期所需的信息。, en: The facts that place the dates are still missing.}
period: {zh: 期间, en: Period}
ratio: {zh: 比例, en: Ratio}
in-register: {zh: 台账, en: Register}
completed: {zh: 已办理完毕, en: completed}
granted: {zh: 已定授予日, en: Granted on}
deadline: {zh: 授予期限, en: Deadline}
deadline-skipping:
  zh: "{deadline}（扣除窗口期）；不扣除则为 {plain}"
  en: "{deadline} with blackouts left out; {plain} counting every day"
deadline-suspended:
  zh: "重大事件披露前暂停计算；不扣除窗口期则为 {plain}"
  en: "Stopped until the material event is disclosed; {plain} counting every day"
deadline-deferred: {zh: 暂缓授予不受 60 日期限限制, en: A deferred part is outside the 60 days}
deadline-undated: {zh: 报告日期确定后可能顺延, en: an undated report may move it later}
last-trading: {zh: "期限末日休市，此前最后一个交易日为 {day}", en: "the market is closed on the last day, and last trades on {day}"}
register: {zh: 登记也须在此期限内完成, en: registration must be done by then too}
deadline-event: {zh: "{grant}：授予期限最后一天", en: "{grant}: last day to grant"}
safe: {zh: 最早的稳妥日期, en: Earliest safe day}
safe-from-now: {zh: 今后最早的稳妥日期, en: Next safe day}
not-yet: {zh: 暂无, en: none yet}
people: {zh: 须另行安排的人员, en: People whose days differ}
name: {zh: 姓名, en: Name}
first-day: {zh: 最早可办理日, en: First day}
why: {zh: 原因, en: Why}
blackouts: {zh: 已知的窗口期, en: Known blackouts}
from: {zh: 起, en: From}
to: {zh: 止, en: To}
until-disclosed: {zh: 披露之日, en: disclosure}
every-day: {zh: 逐日明细, en: Every day}
basis-state-council:
  zh: "{years} 年的休市日依据国务院放假安排，以交易所公告为准。"
  en: "Closures in {years} follow the State Council's notice, subject to the exchanges' own."
basis-forecast:
  zh: "{years} 年的放假安排尚未公布，休市日为预测。"
  en: "Holidays for {years} are not published yet, so closures are a forecast."
may-arise:
  zh: 业绩快报或重大事件仍可能带来新的窗口期，办理前请再次确认。
  en: New blackouts may yet come from material events or flash reports. Check again before acting.
can-title: {zh: "{day}（周{weekday}）能否{act}", en: "May we {act} on {day} ({weekday})?"}
can-open: {zh: "可以{act}。", en: "Yes."}
can-but: {zh: "可以{act}，但有 {count:,} 人须另行安排。", en: "Yes, but not for {count:,} people."}
can-tentative: {zh: "待定：没有已知的禁止情形，但下列事项须先确认。", en: "Nothing known bars it, but something still can."}
can-blocked: {zh: "不可以{act}。", en: "No."}
can-closed: {zh: "不可以，当天休市。", en: "No, the market is closed."}
reason: {zh: "{state}：{text}", en: "{state}: {text}"}
next: {zh: 下一个可选日期, en: Next possible day}
next-open: {zh: 下一个稳妥日期, en: Next safe day}
in-a-later-one: {zh: "{day}（属于以后各期，本期已没有）", en: "{day}, in a later period; this one has none"}
no-next: {zh: 无, en: none}
closes: {zh: 本期截止日, en: The period closes}
missed:
  zh: "{grant}的授予期限已于 {deadline} 届满。已授予的请补填授予日；未授予的，计划应当终止。"
  en: "The deadline for {grant} passed on {deadline}. Enter its date if it was granted; if not, the plan must end."
date-reports:
  zh: 因报告日期未定而待定的日子，填上预约披露日即可确定；尚未预约的可先填拟披露日，预约后再核对。确定不发业绩预告的，也请注明。
  en: To settle the days that wait on a report, enter its booked date, or the intended one until it is booked. Say so too if there will be no forecast.
unchecked:
  zh: "缺少{facts}，未能逐人核对完毕。"
  en: "Without {facts}, not everyone could be checked in full."
day-only:
  zh: 以上只说明这一天能否办理；各人能得到多少，以考核结果为准。
  en: This answers for the day only. How much each person gets turns on the assessments.
no-list:
  zh: "“{grant}”还没有名单，无法单独查看“{name}”。请先提供名单，或不指定姓名。"
  en: "{grant} has no list yet, so “{name}” cannot be looked up. Add the list, or name nobody."
