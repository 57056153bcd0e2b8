draft-reading:
  title: {zh: 草案读取, en: Reading the draft}
  summary:
    zh: 未能读取的页面或表格不视为合规，逐项列为待补充。
    en: A page or table that could not be read is reported as unknown, never as a pass.
  citations:
    - {cite: [arithmetic], evidence: A}
  messages: {}

draft-consistency:
  title: {zh: 前后一致, en: Consistency}
  summary:
    zh: 同一事项（股本总额、数量、价格、人数、有效期、等待期、比例、费用）在草案各处的写法应当一致。两处措辞都明确时为违规；可能是读取有误时为提示，并列出两处原文。
    en: A fact (share capital, quantity, price, headcount, validity, waiting period, ratio, expense) has one value throughout the draft. It is a breach where both passages are plainly worded, and otherwise a warning that shows them both.
  citations:
    - {cite: [arithmetic], evidence: A}
  messages:
    agree:
      zh: 核对了 {count} 项多次出现的数字，前后一致。
      en: "{count} figures that are stated more than once agree with themselves."
    differ:
      zh: "{fact}前后不一致：此处为 {other:,}，另一处为 {kept:,}。本次检查按 {kept:,} 进行，请核实后统一。"
      en: "The {fact} is {other:,} here and {kept:,} elsewhere. This check used {kept:,}. Make them agree."

draft-arithmetic:
  title: {zh: 正文验算, en: Arithmetic in the text}
  summary:
    zh: 正文中的百分比应能由相应数字算出，首次授予加预留应等于总量，各年摊销之和应等于总费用。只差在末位的为提示。
    en: Each percentage in the prose follows from its figures, the total equals first grant plus reserve, and the expense equals the sum of its years. A difference in the last digit is a warning.
  citations:
    - {cite: [arithmetic], evidence: A}
  messages:
    follow:
      zh: 验算了 {count} 处百分比和合计，均相符。
      en: "{count} percentages and totals were worked out again, and all follow."
    percentage:
      zh: "{part:,} ÷ {whole:,} = {exact}%，文中写作 {printed}%。请改为 {exact}%，或核对这两个数字。"
      en: "{part:,} ÷ {whole:,} = {exact}%, but the text says {printed}%. Write {exact}%, or check the two figures."
    sum:
      zh: "{fact}各项之和（{parts}）为 {exact:,}，文中合计为 {printed:,}，相差 {difference:,}。请核对各项及合计。"
      en: "The parts of the {fact} ({parts}) add up to {exact:,}, but the text says {printed:,}: {difference:,} apart. Check the parts and the total."

draft-text:
  title: {zh: 文字校对, en: Slips of wording}
  summary:
    zh: 模板遗留的其他公司或计划的名称、其他激励工具的用语，重复或不相连的考核年度，引用了不存在的章或条，序号跳号或重号。均为提示。
    en: Another company's or plan's name or another instrument's words left from a template, an assessment year that repeats or skips, a reference to a chapter or article that is not there, and numbering that skips or repeats. Each is a warning.
  citations:
    - {cite: [practice], evidence: A}
  messages:
    clean:
      zh: 公司和计划名称、激励工具用语、考核年度、章节引用和序号均未发现差错。
      en: No slip was found in names, the instrument's words, assessment years, references or numbering.

outdated-text:
  title: {zh: 引用旧规, en: Outdated text}
  summary:
    zh: 草案沿用了落款之日已被修改的规定：30 日/10 日窗口期、重大事件披露后 2 个交易日、旧条款序号、由监事会核查、“股东大会”的称谓。
    en: The draft repeats law that had changed by its own date, such as 30- and 10-day blackouts, two trading days after a material event, old article numbers, the supervisory board as reviewer, or the name 股东大会.
  citations:
    - {cite: [measures, holding-rules, company-law], evidence: T}
  limits:
    after-event: [{value: current}, {from: 2022-01-05, value: outdated}]
    blackouts: [{value: current}, {from: 2024-05-24, value: outdated}]
    meeting: [{value: current}, {from: 2024-07-01, value: outdated}]
    company-law-article: [{value: current}, {from: 2024-07-01, value: outdated}]
    supervisors: [{value: current}, {from: 2025-03-27, value: outdated}]
    measures-article: [{value: current}, {from: 2025-03-27, value: outdated}]
  messages:
    current:
      zh: 按 {day} 的规定，未发现沿用旧规的表述。
      en: No superseded wording was found, by the law on {day}.
    after-event:
      zh: 重大事件的窗口期已改为至依法披露之日止，不再延至披露后 2 个交易日（共 {count} 处）。如非有意从严，请删去。
      en: "The blackout for a material event now ends on the day of disclosure, not two trading days later (places: {count}). Delete this unless the plan means to be stricter."
    blackouts:
      zh: 自 2024-05-24 起，窗口期已缩短为年报、半年报前 15 日，季报、业绩预告、业绩快报前 5 日，此处仍为 30 日或 10 日（共 {count} 处）。写入计划即须遵守；如非有意从严，请更新。
      en: "Since 2024-05-24 the blackouts are 15 days before an annual or half-year report and 5 before a quarterly report, forecast or flash report. The draft still says 30 or 10 (places: {count}), and is bound by that. Update it unless the plan means to be stricter."
    meeting:
      zh: 自 2024-07-01 起《公司法》已将“股东大会”改称“股东会”（共 {count} 处）。请与现行公司章程的称谓保持一致。
      en: "Since 2024-07-01 the Company Law says 股东会, not 股东大会 (places: {count}). Use the name in the company's current articles."
    company-law-article:
      zh: 董事、高级管理人员转让股份的限制，自 2024-07-01 起是《公司法》第一百六十条，不再是第一百四十一条（共 {count} 处）。请更新条款序号。
      en: "Since 2024-07-01 the limits on directors' and officers' sales are in article 160 of the Company Law, not article 141 (places: {count}). Update the number."
    supervisors:
      zh: 自 2025-03-27 起，核查名单和发表意见改由董事会薪酬与考核委员会负责，此处仍为监事会（共 {count} 处）。仍设监事会的公司可沿用至 2026-01-01，否则请更新。
      en: "Since 2025-03-27 the board's remuneration committee reviews the list and gives the opinion. The draft still names the supervisory board (places: {count}). A company that kept that board could do so until 2026-01-01; otherwise update it."
    measures-article:
      zh: 《管理办法》2025-03-27 修订后条款序号已前移：原第 33、40 条删除，第 34 至 39 条现为第 33 至 38 条，第 41 至 52 条现为第 39 至 50 条，第 53 至 65 条现为第 52 至 64 条。此处看来仍是旧序号（共 {count} 处），请核对更新。
      en: "The Measures were renumbered on 2025-03-27: articles 33 and 40 were dropped, 34–39 became 33–38, 41–52 became 39–50, and 53–65 became 52–64. This seems to be an old number (places: {count}). Check and update it."

required-content:
  title: {zh: 必备内容, en: Required content}
  summary:
    zh: 激励计划应当载明 14 项事项：目的，激励对象，数量和来源，分配，时间安排，价格，条件，程序，调整，会计处理，变更和终止，公司及个人异动，争议解决，其他权利义务。只核对是否写到，不评价内容是否充分。
    en: A plan covers 14 matters, namely why it is made, who takes part, how many shares and from where, who gets what, when and at what price, on what conditions and by what steps, how it is adjusted and accounted for, how it is changed or ended, what follows if the company's or a grantee's position changes, how disputes are settled, and any other rights and duties. The check finds each of them, and does not judge whether it says enough.
  citations:
    - {from: 2016-08-13, cite: [measures 9], evidence: T}
  messages:
    covered:
      zh: 应当载明的 {count} 项事项均已写到。
      en: All {count} required matters were found.
    absent:
      zh: 未找到应当载明的事项：{matter}。如确未写入，请补充。
      en: "A required matter was not found: {matter}. Add it if it is indeed missing."
    partial:
      zh: 这是{kind}，必备内容以草案全文为准。
      en: This is a {kind}; the required matters belong in the full draft.

papers-agree:
  title: {zh: 配套文件一致, en: Papers agree}
  summary:
    zh: 摘要、考核办法、名单、法律意见书和财务顾问报告中的数字、日期、分期安排、考核目标和名称应与草案一致。两处措辞都明确时为违规；可能是读取有误时为提示；均列出两处原文。
    en: The figures, dates, schedules, targets and names in a summary, assessment rules, list, legal opinion or adviser's report are the draft's. A plain difference is a breach and a doubtful reading a warning. Both quote the two places.
  citations:
    - {cite: [arithmetic], evidence: A}
  messages:
    agree:
      zh: 与 {main} 核对了 {facts} 项内容和相同表述中的 {figures} 处数字，均一致。
      en: "It agrees with {main}. Facts compared: {facts}; figures in passages worded alike: {figures}."
    agree-facts:
      zh: 与 {main} 核对了 {facts} 项内容，均一致。
      en: "It agrees with {main}. Facts compared: {facts}."
    differ:
      zh: "{fact}不一致：{paper} 为 {stated}，{main} 为 {expected}。请核实后统一。"
      en: "{paper} has {stated} where {main} has {expected} ({fact}). Make them agree."
    doubt:
      zh: "{fact}可能不一致：{paper} 为 {stated}，{main} 为 {expected}。两处所指未必相同，请对照原文。"
      en: "{paper} seems to have {stated} where {main} has {expected} ({fact}). They may be about different things: read both."
    later:
      zh: "{fact}不同：{paper} 为 {stated}，{main} 为 {expected}。两份文件属于不同阶段，请确认其间已履行调整程序。"
      en: "{paper} has {stated} where {main} has {expected} ({fact}). They are from different stages: confirm that the change was duly made."
    replaced:
      zh: "{fact}与草案不同：{paper} 为 {stated}，{main} 为 {expected}。请核实；草案公告后有调整的，请确认已履行调整程序。"
      en: "{paper} has {stated} where the draft, {main}, has {expected} ({fact}). If the list was changed after the draft, confirm that this was duly done."
    stranger:
      zh: "{paper} 看来不是本计划的文件：{fact}为 {stated}，{main} 为 {expected}，其他内容也多处不同。请确认是否选错了文件。"
      en: "{paper} seems to be about another plan: it has {stated} where {main} has {expected} ({fact}), and much else differs. Is it the right file?"
    unread:
      zh: 这份文件未能核对：{cause}
      en: "This paper was not compared: {cause}"
    gap:
      zh: 这份文件有一部分未能核对：{cause}
      en: "Part of this paper was not compared: {cause}"
    nothing:
      zh: 未找到可与 {main} 核对的内容，请人工核对。
      en: Nothing in it could be compared with {main}. Read it against the draft yourself.
