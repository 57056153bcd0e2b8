blackout:
  title: {zh: 窗口期, en: Blackouts}
  summary:
    zh: >-
      定期报告、业绩预告和业绩快报公告前若干个自然日（至公告前一日），以及重大事件发生至披露期间，不得授予第一类限制性股票、归属或行权。年报、半年报推迟的，自原预约公告日前起算；北交所推迟的报告含公告当日。尚未确定日期的报告，其窗口期可能覆盖的每一天都是“待定”。
    en: >-
      A blackout covers the calendar days leading up to a periodic report, forecast or flash report, ending on its eve,
      and the time between a material event and its disclosure. It stops type I grants, vesting and exercise. When the
      annual or half-year report is put off, the start is still measured from the original date, and on the BSE
      publication day is covered too. While a report has no date, any day that might fall in its blackout is tentative.
  citations:
    - {from: 2007-04-05, cite: [measures 16, holding-rules 13], evidence: F}
    - {from: 2022-01-05, cite: [measures 16, holding-rules 12], evidence: T}
    - {from: 2024-05-24, cite: [measures 16, holding-rules 13], evidence: T}
  limits:
    annual: [{value: 30}, {from: 2024-05-24, value: 15}]
    quarterly: [{value: 30}, {from: 2022-01-05, value: 10, evidence: U}, {from: 2024-05-24, value: 5}]
    forecast: [{value: 10}, {from: 2024-05-24, value: 5}]
    event-trading-days: [{value: 2}, {from: 2022-01-05, value: 0, evidence: U}]
    annual-season: [{value: 01-01 04-30}]
    q1-season: [{value: 04-01 04-30}]
    half-year-season: [{value: 07-01 08-31}]
    q3-season: [{value: 10-01 10-31}]
    annual-forecast-season: [{value: 01-01 01-31, evidence: U}]
    half-year-forecast-season: [{value: 07-01 07-15, evidence: U}]
    # What may be coming although the company file does not list it.
    expected: [{value: annual-forecast half-year-forecast, evidence: U}, {boards: [chinext, star, bse], value: annual-forecast, evidence: U}]
  messages:
    name: {zh: "{kind}", en: "{kind}"}
    dated-name: {zh: "{year}年{kind}", en: "{year} {kind}"}
    annual-forecast: {zh: "{year}年度业绩预告", en: "{year} annual earnings forecast"}
    half-year-forecast: {zh: "{year}年半年度业绩预告", en: "{year} half-year earnings forecast"}
    annual-flash: {zh: "{year}年度业绩快报", en: "{year} annual flash report"}
    half-year-flash: {zh: "{year}年半年度业绩快报", en: "{year} half-year flash report"}
    report: {zh: "{report}（{day} 披露）", en: "{report} on {day}"}
    postponed: {zh: "{report}（原定 {planned}，推迟至 {day}）", en: "{report}, postponed from {planned} to {day}"}
    event: {zh: "重大事件“{name}”", en: "material event “{name}”"}
    undisclosed: {zh: 尚未披露的重大事件, en: an undisclosed material event} # never named: replies and calendars leave the office
    own-period: {zh: "公司自定期间“{name}”", en: "the company's own period “{name}”"}
    span: {zh: "窗口期 {start} 至 {end}：{cause}", en: "Blackout {start} to {end}: {cause}"}
    since: {zh: "窗口期自 {start} 起至披露之日：{cause}", en: "Blackout from {start} until disclosure: {cause}"}
    unscheduled:
      zh: "{report}日期未定（{first} 至 {last} 之间）"
      en: "The {report} has no date yet (between {first} and {last})"
    bse-day:
      zh: "{report}披露当日，北交所是否属于窗口期尚无定论"
      en: "The day of the {report}; on the BSE it may belong to the blackout"
    board-day:
      zh: "{report}披露当日；未提供板块，如属北交所则可能仍在窗口期内"
      en: "The day of the {report}; the board is not given, and on the BSE it may belong to the blackout"
    unlocking:
      zh: "{blackout}。条文禁止在此期间行使权益，但实务中计划通常不限制解除限售"
      en: "{blackout}. The text bars unlocking then, though plans usually do not"
    officers-only:
      zh: "{blackout}。董事、高级管理人员不得办理；计划未限制其他激励对象，但条文并无此区分"
      en: "{blackout}. Directors and officers are barred; the plan frees other grantees, though the text does not"

vesting-window:
  title: {zh: 归属、行权与解除限售期, en: Vesting windows}
  summary:
    zh: >-
      “M 个月后的首个交易日起至 N 个月内的最后一个交易日止”有两种算法。默认自满 M 个月的对应日起，至满 N 个月的前一日止，对应日当天为“待定”；按《民法典》次日起算则两端各晚一天（counting: next-day）。第一类限制性股票自登记日起算，其余自授予日起算。
    en: >-
      Plans define a window by two month counts, M and N, in wording that can be read two ways. The default takes the
      M-month anniversary as its first day (tentative) and the eve of the N-month anniversary as its last. The Civil
      Code's way (counting: next-day) moves the whole window a day later. A first day that is not a trading day moves
      forward, and a last day back. The months run from registration for type I, and from the grant otherwise.
  citations:
    - {cite: [plan, measures 24 72, civil-code 201 202], evidence: F}
  messages:
    outside:
      zh: "不在{grant}任何一期的期间内（{spans:;}）"
      en: "Outside every window of {grant} ({spans:;})"
    outside-one:
      zh: "不在第{number}期内（{opens} 至 {closes}）"
      en: "Outside tranche {number} ({opens} to {closes})"
    span: {zh: "第{number}期 {opens} 至 {closes}", en: "tranche {number}: {opens} to {closes}"}
    anniversary:
      zh: "恰为满 {months} 个月的对应日，按《民法典》应自次日起算"
      en: "Exactly the {months}-month anniversary; the Civil Code would start a day later"
    unregistered:
      zh: "未提供登记日，暂按授予日起算；如登记较晚，此日仍在限售期内"
      en: "No registration date is given; a later registration would leave this day locked"

reserve-schedule:
  title: {zh: 预留部分的分期安排, en: "A reserve's schedule"}
  summary:
    zh: 计划约定预留部分按授予日在某期报告披露之前或之后适用不同安排的，按实际授予日确定。计划未约定披露当日如何处理的，给出提示。
    en: >-
      Where a reserve's schedule turns on being granted before or after a report, the grant date decides. If it is the
      very day of the report and the plan leaves that open, the result is a warning.
  citations:
    - {cite: [plan], evidence: F}
  messages:
    before:
      zh: "{day} 授予，按{report}披露前授予的安排执行，共 {count} 期。"
      en: "Granted on {day}, so the schedule for a grant before the {report} applies, with {count} tranches."
    after:
      zh: "{day} 授予，按{report}披露后授予的安排执行，共 {count} 期。"
      en: "Granted on {day}, so the schedule for a grant after the {report} applies, with {count} tranches."
    same-day:
      zh: "授予日 {day} 恰为{report}披露日，计划未约定当日授予适用哪种安排。暂按披露后授予计算；请由董事会明确，或改期授予。"
      en: "Granted on {day}, the day of the {report}, which the plan leaves open. The later schedule is assumed; have the board settle it, or grant on another day."
