company-eligible:
  title: {zh: 公司主体资格, en: Company eligibility}
  summary:
    zh: 最近一个会计年度的财务报告或内部控制被出具否定意见或无法表示意见，或上市后最近 36 个月内未按规定分配利润的，不得实行股权激励。保留意见不在此列。
    en: >-
      A company cannot run a plan if its auditor gave an adverse opinion or a disclaimer on the latest year's financial
      statements or internal control, or if it failed to distribute profits as required at any time in the past 36
      months. It still can with a qualified opinion.
  citations:
    - {from: 2016-08-13, cite: [measures 7], evidence: T}
  messages:
    clear: {zh: 不存在不得实行股权激励的情形。, en: Nothing bars the company from having a plan.}
    barred: {zh: "公司存在“{event}”的情形，不得实行股权激励。", en: "“{event}” bars the company from running a plan."}
    barred-mend: {zh: 须待该情形消除后另行推出计划。, en: Propose a new plan once it no longer holds.}
    unclear:
      zh: "“{event}”未能完全理解，看不出是否属于不得实行股权激励的情形。请逐项分开填写，不属于的请删去。"
      en: "“{event}” is not wholly understood, and may bar the company. Enter each matter by itself, and leave out those that do not bar."
    since: {zh: 授予之后，, en: "After the grant:"}
    since-mend: {zh: 应终止实施计划，尚未行使的权益不得再行使。, en: "The plan must end, and what has not vested lapses."}
    vest-unknown:
      zh: "未说明公司是否出现不得实行股权激励的情形，所列数量以未出现为前提。确无此类情形的，请填写 disqualifications: []。"
      en: "The file does not say whether the company is barred; the figures assume not. If it is not, write disqualifications: []."

no-assistance:
  title: {zh: 不得提供财务资助, en: No financial assistance}
  summary:
    zh: 公司不得为激励对象获取权益提供贷款、担保或其他任何形式的财务资助。2025 年的条文增加了“损害公司利益”的表述，仍按违规处理。
    en: >-
      Grantees must pay for their awards without a loan or guarantee from the company. The 2025 text adds words on harm
      to the company; assistance is still treated as a breach.
  citations:
    - {from: 2016-08-13, cite: [measures 21], evidence: T}
  messages:
    none: {zh: 公司不为激励对象提供贷款、担保或其他财务资助。, en: The company gives grantees no loan or guarantee.}
    given:
      zh: 公司为激励对象提供了财务资助。应取消贷款或担保安排，由激励对象自筹资金。
      en: The company gives grantees financial assistance. Withdraw the loan or guarantee; they must raise the money themselves.

insider-self-check:
  title: {zh: 内幕交易自查, en: Insider self-check}
  summary:
    zh: 公司应自查内幕信息知情人在草案公告前 6 个月内买卖股票的情况。知悉内幕信息而买卖股票，或泄露内幕信息导致内幕交易的，不得成为激励对象。
    en: >-
      The company must review how those with inside knowledge traded over the 6 months leading up to the draft. Using or
      passing on news of the plan rules a person out as a grantee.
  citations:
    - {from: 2016-08-13, cite: [measures 38], evidence: T}
    - {from: 2025-03-27, cite: [measures 37], evidence: T}
  limits:
    months: [{value: 6}]
  messages:
    done:
      zh: "已自查草案公告前 {months} 个月的买卖情况，未记录有激励对象涉及内幕交易。"
      en: "Trades from the {months} months before the draft were checked, and no grantee is recorded as ineligible."
    not-done:
      zh: "尚未自查内幕信息知情人在草案公告前 {months} 个月内的买卖情况。应完成自查并披露自查报告。"
      en: "Insiders' trades in the {months} months before the draft were not checked. Check them and publish the report."
    ineligible:
      zh: 经自查涉及内幕交易或泄露内幕信息，不得成为激励对象。
      en: The self-check found that they traded on or leaked the plan, so they cannot be a grantee.
    ineligible-mend: {zh: 应从名单中删除，并相应调减授予数量。, en: Take them off the list and cut the grant to match.}
    traded:
      zh: "本人或亲属于 {day}（草案公告前 {months} 个月内）买卖过公司股票。请在自查中确认当时是否已知悉本计划。"
      en: "They or a relative traded on {day}, within {months} months before the draft. Confirm in the self-check that they did not know of the plan."

instrument-board:
  title: {zh: 激励工具与板块, en: Instrument and board}
  summary:
    zh: 第二类限制性股票见于创业板和科创板的上市规则。其他板块是否可用未经证实，给出提示。
    en: >-
      ChiNext and STAR provide for type II restricted stock. That other boards forbid it is unconfirmed, so there it is
      a warning.
  citations:
    - {from: 2016-08-13, cite: [measures 2, chinext-rules 8.4.3], evidence: U}
    - {from: 2019-03-01, boards: [star], cite: [star-measures 23], evidence: T}
    - {from: 2020-06-12, boards: [chinext], cite: [chinext-measures 27, chinext-rules 8.4.3], evidence: T}
  limits:
    type2:
      - {value: "no"}
      - {from: 2019-03-01, boards: [star], value: "yes"}
      - {from: 2020-06-12, boards: [chinext], value: "yes"}
  messages:
    exists: {zh: "{board}可以采用第二类限制性股票。", en: "Type II restricted stock is available on {board}."}
    everywhere:
      zh: 第一类限制性股票和股票期权在各板块均可采用。
      en: Type I restricted stock and options are available on every board.
    everywhere-under: {zh: 《上市公司股权激励管理办法》第2条, en: CSRC Equity Incentive Measures art. 2}
    elsewhere:
      zh: "{board}当时的规则未规定第二类限制性股票。请改用第一类限制性股票或股票期权，或先向交易所确认。"
      en: "The rules of the time for {board} do not provide for type II. Use type I or options, or ask the exchange first."

posting-period:
  title: {zh: 名单公示, en: Posting of names}
  summary:
    zh: 股东会召开前，激励对象名单应在公司内部公示不少于 10 天（首尾两日均计入）；核查意见应在股东会前 5 日披露。
    en: >-
      Ahead of the shareholders' meeting, the company displays the grantees' names to its staff for 10 days or longer,
      including the first and last. The committee must publish its opinion 5 days before the meeting.
  citations:
    - {from: 2016-08-13, cite: [measures 37], evidence: T}
    - {from: 2025-03-27, cite: [measures 36], evidence: T}
  limits:
    days: [{value: 10}]
    opinion-days: [{value: 5}]
  messages:
    kept:
      zh: "公示 {days} 天（至少 {least} 天），核查意见于股东会前 {lead} 日披露（至少 {ahead} 日）。"
      en: "Posted for {days} days (at least {least}); the opinion came {lead} days before the meeting (at least {ahead})."
    short:
      zh: "公示仅 {days} 天，少于 {least} 天。应至少公示至 {until}。"
      en: "Posted for only {days} days, under {least}. Keep the names up until at least {until}."
    short-and-meeting:
      zh: "公示仅 {days} 天，少于 {least} 天。应至少公示至 {until}，股东会须相应推迟到公示期满之后。"
      en: "Posted for only {days} days, under {least}. Keep the names up until at least {until}, and put the meeting off until after that."
    after:
      zh: "公示至 {end} 才结束，而股东会在 {meeting} 召开。应在公示期满后再召开股东会。"
      en: "The posting ends on {end}, and the meeting is on {meeting}. Hold the meeting after the posting ends."
    opinion:
      zh: "核查意见于 {opinion} 披露，距股东会不足 {ahead} 日。应最迟于 {latest} 披露，或将股东会推迟至 {earliest} 或以后。"
      en: "The opinion of {opinion} is under {ahead} days before the meeting. Publish it by {latest}, or meet on or after {earliest}."
