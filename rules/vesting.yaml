vesting-day:
  title: {zh: 归属（行权、解除限售）日, en: The vesting day}
  summary:
    zh: 须为本期期间内的交易日，且不在窗口期内。期满未办理的部分不得递延。
    en: A trading day inside the tranche's window and outside every blackout. What has not vested when the window closes is lost.
  citations:
    - {from: 2016-08-13, cite: [measures 16 72, plan], evidence: T}
  messages:
    open: {zh: "{on} 可以办理。", en: "{on} is open."}
    moot: {zh: "本期没有可以办理的权益，日期不受限制。", en: "Nothing vests, so the day does not matter."}
    tentative: {zh: "{on} 能否办理尚待确定：{reasons:;}", en: "{on} is not certain: {reasons:;}"}
    barred:
      zh: "{on} 不得办理：{reasons:;}。此后最早可选 {next}（用 --on 指定日期）。"
      en: "{on} is barred: {reasons:;}. The next possible day is {next} (choose a day with --on)."
    lapsed:
      zh: "{on} 不得办理：{reasons:;}。本期此后已无可用日期，未办理的部分不得递延；如已办理，请用 --on 指定实际日期。"
      en: "{on} is barred: {reasons:;}. No day is left in this window and nothing carries forward; if the tranche has vested, give that day with --on."

company-condition:
  title: {zh: 公司层面业绩考核, en: The company test}
  summary:
    zh: 按计划约定的指标和经审计的业绩确定公司层面比例，恰好达到即为达标。未达标的部分作废或回购，不得递延。基数不是正数时，增长率没有意义。
    en: >-
      The plan's targets and the audited results set the company ratio; a result exactly on target meets it. Shares lost
      to a missed target cannot move to a later year. A growth rate can be worked out only from a positive base.
  citations:
    - {cite: [assessment-rules], evidence: F}
    - {from: 2016-08-13, cite: [measures 25 31, assessment-rules], evidence: T}
  messages:
    resolved: {zh: "按台账记录的董事会决议，公司层面比例为 {ratio}。", en: "The company ratio is {ratio}, as the register has it from the board."}
    restated-since:
      zh: "台账按结算当时的公司层面比例 {ratio} 计算；按追溯重述后的业绩应为 {first}。应追回的部分请用 vestgate pay 计算；结算时已采用重述后业绩的，请在该条记录中填写 company_ratio。"
      en: "The register keeps the company ratio of the time, {ratio}; the restated results give {first}. vestgate pay gives any excess. If the settlement used the restated results, give its entry a company_ratio."
    met: {zh: "公司层面比例为 100%：{tests:;}。", en: "The company ratio is 100%: {tests:;}."}
    partly:
      zh: "公司层面比例为 {ratio}：{tests:;}。未达标的部分不得递延，须提请董事会作废或回购注销。"
      en: "The company ratio is {ratio}: {tests:;}. The rest cannot be carried forward; the board must cancel it or buy it back."
    missed:
      zh: "公司层面考核未达标：{tests:;}。本期权益不得递延，须提请董事会作废或回购注销。"
      en: "The company test is missed: {tests:;}. The tranche cannot be carried forward; the board must cancel it or buy it back."
    restated:
      zh: "本结果按追溯重述后的业绩计算，公司层面比例由 {first} 变为 {ratio}。本期如已办理，请用 vestgate pay 计算应追回的部分。"
      en: "These figures use the restated results, which change the company ratio from {first} to {ratio}. If the tranche has vested, vestgate pay gives the excess."
    gaps:
      zh: "公司层面比例暂无法确定（在 {low} 至 {high} 之间）：{gaps:;}。业绩数据填在公司资料的 results 中。"
      en: "The company ratio can only be placed between {low} and {high}: {gaps:;}. Figures go under `results` in the company file."
    no-condition:
      zh: "本期未填写公司层面考核（condition）。计划确未设置的，请在该次授予下填写 company_condition: false。"
      en: "The tranche has no condition. If the plan sets none, give the grant company_condition: false."
    none: {zh: "计划未设公司层面考核。", en: "The plan sets no company test."}

individual-condition:
  title: {zh: 个人层面绩效考核, en: The individual test}
  summary:
    zh: 实际数量＝计划数量×公司层面比例×个人层面比例，向下取整。缺少考核结果的人员不按 0 或 100% 推定。
    en: >-
      A person's planned shares are multiplied by the company's ratio and their own, and any fraction of a share is
      dropped. A missing assessment counts as neither 0% nor 100%.
  citations:
    - {cite: [assessment-rules], evidence: F}
  messages:
    rated: {zh: "{count:,} 人的个人层面比例均已确定。", en: "All {count:,} individual ratios are settled."}
    moot: {zh: "本期无人可以取得权益，个人考核结果不影响数量。", en: "Nobody can vest, so the assessments change nothing."}
    none: {zh: "计划未设个人层面考核。", en: "The plan sets no individual test."}

cancellation:
  title: {zh: 取消本期或终止计划, en: A cancelled tranche or plan}
  summary:
    zh: 取消某一批次或终止计划的，尚未取得的权益全部作废或回购。计划经股东会批准后，只能由股东会决定终止。
    en: >-
      Where a tranche is cancelled or the plan ends, all that has not vested is forfeited. Once the shareholders have
      approved a plan, only they can end it.
  citations:
    - {cite: [plan], evidence: F}
    - {from: 2016-08-13, cite: [measures 18 51, plan], evidence: T}
    - {from: 2025-03-27, cite: [measures 18 49, plan], evidence: T}
  messages:
    cancelled: {zh: "第{number}期已于 {decided} 决议取消。", en: "Tranche {number} was cancelled on {decided}."}
    later: {zh: "第{number}期于此后的 {decided} 决议取消。", en: "Tranche {number} is cancelled later, on {decided}."}
    ended: {zh: "本计划已于 {ended} 终止。", en: "The plan ended on {ended}."}

buyback-price:
  title: {zh: 回购价格, en: The buy-back price}
  summary:
    zh: 不能解除限售的第一类限制性股票按调整后的授予价格回购；计划有约定的，加算银行同期存款利息。丧失激励对象资格的，以及对公司不得实行股权激励负有个人责任的，不加利息。
    en: >-
      The company repurchases type I shares that fail to unlock, paying the adjusted grant price. A plan may add
      interest at the deposit rate, though not for a disqualified person, nor for one who is responsible for the
      company's being barred.
  citations:
    - {from: 2016-08-13, cite: [measures 26, plan], evidence: T}
  facts:
    grant.buyback.market: {zh: 回购时的股票市场价格, en: the market price at the buy-back}
    grant.buyback.responsible: {zh: 负有个人责任的激励对象, en: who is responsible for the company's being barred}
  messages:
    responsible:
      zh: "{cause}：负有个人责任的人员按授予价格 {price} 元回购，不加利息。"
      en: "{cause}: those responsible get the grant price, {price}, with no interest."
    if-not-disqualified:
      zh: 因职务变动（如成为监事、独立董事）而失去资格的可以加算利息；因被处罚、被认定为不适当人选等而失去资格的不得加算，请核实。
      en: Someone who became a supervisor or independent director may get interest, but not someone disqualified by a sanction. Check which.
    who-is-responsible:
      zh: "负有个人责任的人员不得加算利息，请在 buyback.responsible 中列出；没有的填 []。"
      en: "Those responsible may get no interest: list them in buyback.responsible, or write []."
    lower:
      zh: "{cause}：按授予价格 {price} 元与市场价格 {market} 元孰低，以 {due} 元回购。"
      en: "{cause}: bought back at {due}, the lower of the grant price {price} and the market price {market}."
    no-market:
      zh: "{cause}：中央企业控股上市公司应按授予价格 {price} 元与市场价格孰低回购。请填写 buyback.market，或台账注销记录的 market。"
      en: "{cause}: a central state company pays the lower of the grant price {price} and the market price. Give buyback.market, or `market` on the register's cancel entry."
    plain: {zh: "{cause}：按授予价格 {price} 元回购。", en: "{cause}: bought back at the grant price, {price}."}
    with-interest:
      zh: "{cause}：回购价格＝{price} ×（1＋{rate} × {days} ÷ 365）＝{due} 元（{start} 至 {on}）。"
      en: "{cause}: {price} × (1 + {rate} × {days} ÷ 365) = {due}, for {start} to {on}."
    no-terms:
      zh: "因“{cause}”回购的部分：未填写回购条款（buyback），暂按授予价格 {price} 元计算。计划约定加算利息的，请填写 buyback.interest；不加利息的，填写 buyback.interest_for: []。"
      en: "{cause}: no buyback terms are given, so the grant price {price} is used. If the plan adds interest, give buyback.interest; if not, buyback: {{interest_for: []}}."
    no-rate:
      zh: "{cause}：应加算利息，但未填写存款利率（buyback.interest）。"
      en: "{cause}: interest is due, but buyback.interest gives no rate."
    no-start:
      zh: "{cause}：应加算利息，但未填写登记日（registered）或计息起始日（buyback.paid）。"
      en: "{cause}: interest is due, but neither registered nor buyback.paid says from when."

assessment-deadline:
  title: {zh: 考核结果的通知、异议与复核时限, en: "Notice, objection and appeal"}
  summary:
    zh: 按考核管理办法约定的工作日计算，起算当日不计入，调休上班的周末计入。
    en: >-
      The plan's assessment rules set these periods in civil working days, which include weekends worked in lieu of a
      holiday. The day that starts a period is left out.
  citations:
    - {cite: [assessment-rules], evidence: F}
  messages:
    in-time: {zh: "已记录的各环节均在时限内。", en: "Every recorded step was in time."}
    late:
      zh: "{stage}应在 {start} 后 {days} 个工作日内（{due} 前，含当日）完成，实际为 {done}。请说明原因并取得本人确认。"
      en: "The {stage} was due within {days} working days of {start}, by {due}, but came on {done}. Record why, and have the person confirm."
    overdue:
      zh: "{stage}应在 {start} 后 {days} 个工作日内（{due} 前，含当日）完成，至今没有记录。请完成复核并填写复核日期。"
      en: "The {stage} was due within {days} working days of {start}, by {due}, and none is recorded. Decide it and enter the date."
    maybe-late:
      zh: "{stage}应在 {start} 后 {days} 个工作日内完成，按预测的节假日推算为 {due}，可能已经逾期。请按公布的放假安排核对。"
      en: "The {stage} was due within {days} working days of {start}: {due} on forecast holidays, so it may be late. Check the published holidays."
    pending:
      zh: "{start} 提出的申诉尚未复核，考核结果可能改变；应不晚于 {due} 确定。"
      en: "The appeal of {start} is undecided, so the result may change. It is due by {due}."
    late-objection:
      zh: "异议于 {done} 提出，已过通知后 {days} 个工作日的期限（{due}），是否受理须由薪酬与考核委员会决定。"
      en: "The objection of {done} came after the {days} working days allowed (by {due}). The committee must decide whether to hear it."
    undated-notice:
      zh: "{count:,} 人缺少考核结束日（assessment.ended）或考核表中的通知日期，无法判断是否按时通知。"
      en: "For {count:,} people the end of the assessment (assessment.ended) or the notice date is missing, so the notice cannot be judged."
    undated-objection:
      zh: "{count:,} 人提出了异议但缺少通知日期，无法判断是否在期限内。"
      en: "{count:,} people objected but have no notice date, so the objection cannot be judged."
    undated-decision:
      zh: "{count:,} 人有复核日期但缺少申诉日期，无法判断是否按时复核。"
      en: "{count:,} decisions have no appeal date, so they cannot be judged."

adjustment:
  title: {zh: 价格和数量的调整, en: Adjusting price and quantity}
  summary:
    zh: 草案公告日起的派息、送转、配股、缩股按计划的公式调整。同一日先扣派息；每个除权除息日后价格四舍五入，数量向下取整。
    en: >-
      Dividends, bonus issues, rights issues and consolidations from the draft's publication adjust the award. A
      dividend is deducted ahead of any share action with the same ex-date. Each ex-date ends with rounding: half up for
      the price, down for the quantity.
  citations:
    - {cite: [plan], evidence: F}
    - {from: 2016-08-13, cite: [measures 48, plan], evidence: T}
    - {from: 2025-03-27, cite: [measures 46, plan], evidence: T}
  messages:
    applied: {zh: "截至 {until}，已按 {count} 次权益分派调整。", en: "Adjusted for {count} ex-date(s) up to {until}."}
    unchanged: {zh: "截至 {until}，没有需要调整的事项。", en: "Nothing calls for an adjustment up to {until}."}
    no-actions:
      zh: "公司资料未填写权益分派（actions），价格和数量未作调整。确无派息、送转的，请填写 actions: []。"
      en: "The company file lists no actions, so price and quantity are unadjusted. If there were none, write actions: []."
    later-terms:
      zh: "所填价格和数量已含 {day} 的权益分派，晚于 {until}，不是当日的数字。请改填草案公告时的价格和数量。"
      en: "The price and quantity given already include the action of {day}, which is after {until}. Give the terms as announced instead."

adjusted-price:
  title: {zh: 调整后的价格, en: The adjusted price}
  summary:
    zh: 多数计划约定，经派息调整后的价格仍须大于 1 元。计划另有约定的，用 adjusted_price_above 填写；约定低于下限时按下限执行的，用 adjusted_price_floor 填写。
    en: >-
      A dividend must not bring the adjusted price down to 1 yuan or less. That is the usual clause; a plan with another
      limit gives adjusted_price_above, and one that holds the price at a floor gives adjusted_price_floor.
  citations:
    - {cite: [plan], evidence: F}
  limits:
    above: [{value: 1}]
  messages:
    above: {zh: "调整后的价格最低为 {price} 元，高于 {above} 元。", en: "The adjusted price, {price} at its lowest, stays above {above}."}
    held:
      zh: "{day} 调整后的价格低于计划的下限，按 {price} 元执行，此后的调整自该价格起算。"
      en: "The adjustment of {day} goes under the plan's floor, so the price is held at {price}. Later ones start from there."
    over-floor: {zh: "调整后的价格为 {price} 元，未触及计划的下限。", en: "The adjusted price, {price}, has not gone under the plan's floor."}
    after-dividend:
      zh: "{day} 派息调整后价格为 {price} 元，未高于 {above} 元，不能按此价格办理。请董事会按计划的约定确定价格；计划的下限不同的，请填写 adjusted_price_above。"
      en: "After the dividend of {day} the price is {price}, not above {above}. The board must set it as the plan provides; if the plan has another limit, give adjusted_price_above."
    after-issue:
      zh: "{day} 除权调整后价格为 {price} 元，未高于 {above} 元。请核对计划的下限是否适用于送转、配股，以及是否低于面值。"
      en: "After the share issue of {day} the price is {price}, not above {above}. Check whether the plan's limit covers share issues, and the par value."

expense:
  title: {zh: 股份支付费用, en: Share-based expense}
  summary:
    zh: 第二类限制性股票和期权按 Black-Scholes 模型估值，第一类按授予日股价减授予价格。各期费用在各自的等待期内平均摊销。每年末按预计可行权数量修正；主动取消、终止或放弃的，加速确认。
    en: >-
      A type I share is worth the market price minus the grant price; Black-Scholes gives the value of an option or a
      type II share. A tranche's cost is charged in equal monthly parts until it can vest. Each year end trues it up to the
      shares then expected to vest; a cancellation, an ending or a waiver brings the rest forward.
  citations:
    - {cite: [accounting-standard], evidence: F}
  messages:
    valued:
      zh: "按授予日 {day} 测算，{spreading}摊销，假设全部权益均可取得。"
      en: "Valued at {day} and spread {spreading}, assuming that everything vests."
    reserve:
      zh: "预留部分尚未授予，未计入费用。如需预测，请填写假设的授予日和估值参数。"
      en: "The reserve is not granted yet and is left out. To forecast it, give an assumed date and a valuation."
    inputs: {zh: "估值参数缺少{names}（{keys}）。", en: "The valuation lacks {names} ({keys})."}
    under-water:
      zh: "股价 {spot} 元不高于授予价格 {price} 元，公允价值按 0 计。请核对两个价格。"
      en: "The spot price {spot} is not above the grant price {price}, so the value is taken as 0. Check both."
    cancelled:
      zh: "第{number}期已取消，本表仍为授予时的测算。实际应确认的费用请用 --actual 计算。"
      en: "Tranche {number} is cancelled, but this is the forecast at grant. --actual gives the charge as it turned out."
    trued-up:
      zh: "按授予日 {day} 的单位价值，根据截至 {until} 的台账在各年末修正；此后的年度为预测。"
      en: "At the unit values of {day}, trued up at each year end from the register through {until}, and forecast after it."
    no-estimate:
      zh: "{years} 年末未填写对此后离职的估计，按无人再离职计算。准则要求作出最佳估计：请在台账中按年末日期添加“离职率估计”（如预计此后离职比例 5%，没有的填 0%）。"
      en: "No estimate of future leavers is given for the end of {years}, so none are assumed. The standard asks for one: add an estimate entry dated at the year end (leavers: 5%, or 0%)."
    target-open:
      zh: "第{number}期的考核年度 {year} 已结束，但公司层面比例尚不能确定，暂按 {ratio} 计算。请补充业绩或考核条件。"
      en: "Tranche {number}'s year, {year}, is over, but its company ratio is not known and is taken as {ratio}. Give the results or the condition."
    regrouped:
      zh: "授予后的变更改变了期数，或各期比例合计不是 100%，无法将台账对应到授予时各期的单位价值。请与会计师确认。"
      en: "An amendment after the grant changed the number of tranches, or their ratios do not add up, so the register cannot be matched to the unit values. Agree the charge with the auditor."
