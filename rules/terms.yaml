first-vesting:
  title: {zh: 首期间隔, en: Wait before the first tranche}
  summary:
    zh: 授予日与首次解除限售日或可行权日之间不得少于 12 个月。第二类限制性股票在实务中参照执行。
    en: >-
      The first tranche cannot open sooner than 12 months after the grant. Type II follows this by practice.
  citations:
    - {from: 2016-08-13, cite: [measures 24 30], evidence: T}
  limits:
    months: [{value: 12}]
  messages:
    kept: {zh: "首期自第 {months} 个月后开始（至少 {least} 个月）。", en: "The first tranche opens after {months} months (at least {least})."}
    from-registration:
      zh: "首期自登记日起 {months} 个月后开始，距授予日已满 {least} 个月。"
      en: "The first tranche opens {months} months after registration, which is at least {least} after the grant."
    early:
      zh: "第{number}期自 {months} 个月后开始，少于 {least} 个月。应改为至少 {least} 个月，其截止月数和以后各期相应顺延。"
      en: "Tranche {number} opens after {months} months, under {least}. Make it at least {least}, and move its end and the later tranches with it."
    day: {zh: "距授予日不足 {months} 个月（{served} 期满）", en: "Under {months} months from the grant, which end on {served}"}

tranche-size:
  title: {zh: 单期比例, en: Size of a tranche}
  summary:
    zh: 每期归属、解除限售或行权的比例不得超过获授总额的 50%，同时开始的几期合并计算。
    en: No more than 50% of a grant comes in one period, however many tranches open together.
  citations:
    - {from: 2016-08-13, cite: [measures 25 31], evidence: T}
  limits:
    cap: [{value: 50%}]
  messages:
    within: {zh: "单期最高 {ratio}（上限 {cap}）。", en: "The largest tranche is {ratio} (at most {cap})."}
    over:
      zh: "第{number}期比例为 {ratio}，超过 {cap}。应降至 {cap} 以内，其余分配到其他各期。"
      en: "Tranche {number} is {ratio}, over {cap}. Cut it to {cap} and move the rest to other tranches."
    over-together:
      zh: "第{numbers}期同时开始，合计 {ratio}，超过 {cap}。应错开各期的起止月数，使每一期间不超过 {cap}。"
      en: "Tranches {numbers} open together and add up to {ratio}, over {cap}. Give them separate periods of at most {cap} each."

tranche-length:
  title: {zh: 每期时限, en: Length of a tranche}
  summary:
    zh: 每期时限不得少于 12 个月；股票期权后一行权期的起算日不得早于前一行权期的届满日。
    en: >-
      A tranche's period must be 12 months or longer. For options, periods may not overlap or run out of order.
  citations:
    - {from: 2016-08-13, cite: [measures 25 31], evidence: T}
  limits:
    months: [{value: 12}]
  messages:
    kept: {zh: "每期均不少于 {least} 个月。", en: "Each period lasts at least {least} months."}
    short:
      zh: "第{number}期仅 {months} 个月，少于 {least} 个月。截止月数应至少为 {end}；以后各期和计划有效期须相应顺延。"
      en: "Tranche {number} lasts {months} months, under {least}. It should end no sooner than month {end}, with the later tranches and the plan's life moved to match."
    overlap:
      zh: "第{number}个行权期自第 {start} 个月起，早于前一期届满的第 {end} 个月。起始月数应至少为 {end}，其截止月数和计划有效期须相应顺延。"
      en: "Period {number} starts at month {start}, before the previous one ends at month {end}. Start it no sooner than {end}, and move its end and the plan's life to match."
    overlap-if-options:
      zh: "第{number}期自第 {start} 个月起，早于前一期届满的第 {end} 个月。股票期权不允许这样安排，请填写激励工具。"
      en: "Period {number} starts at month {start}, before the previous one ends at month {end}. Options may not overlap so; give the instrument."

tranche-sum:
  title: {zh: 各期比例合计, en: Tranches add up}
  summary: {zh: 各期比例合计应为 100%。, en: A grant's tranche ratios must total 100%.}
  citations:
    - {cite: [arithmetic], evidence: A}
  messages:
    whole: {zh: "各期比例（{ratios}）合计 100%。", en: "The tranches ({ratios}) add up to 100%."}
    over: {zh: "各期比例合计 {total}，应调减 {gap}。", en: "The tranches add up to {total}. Take off {gap}."}
    under: {zh: "各期比例合计仅 {total}，应补足 {gap}，补足后单期仍不得超过 50%。", en: "The tranches add up to only {total}. Add {gap}, keeping each within 50%."}
    rounded:
      zh: "各期比例合计 {total}，与 100% 相差 {gap}，系四舍五入所致。建议各期写作 1/{count}。"
      en: "The tranches add up to {total}, off by {gap} through rounding. Write each as 1/{count}."

validity:
  title: {zh: 有效期, en: "The plan's life"}
  summary:
    zh: 计划有效期自首次授予日起不得超过 10 年，各期（含预留部分）均应在有效期内结束。预留部分尚未授予、而较晚授予会超出有效期的，给出提示。
    en: >-
      A plan's life, counted from its first grant, is limited to 10 years. No tranche may outlast it, including a
      reserve's. A reserve that would do so if it were granted late in its 12 months gets a warning.
  citations:
    - {from: 2016-08-13, cite: [measures 13 15], evidence: T}
  limits:
    months: [{value: 120}]
  messages:
    kept:
      zh: "有效期 {months} 个月（上限 {most} 个月），各期均在有效期内结束。"
      en: "The plan lasts {months} months (at most {most}), and the tranches end within it."
    too-long:
      zh: "有效期 {months} 个月，超过 10 年。应缩短至 {most} 个月以内。"
      en: "The plan lasts {months} months, over 10 years. Shorten it to {most}."
    outlives:
      zh: "第{number}期至第 {end} 个月才结束，超出 {months} 个月的有效期。应提前结束该期，或在 10 年以内将有效期延长至 {end} 个月。"
      en: "Tranche {number} ends at month {end}, past the plan's {months}. End it sooner, or extend the plan to {end} months within the 10 years."
    reserve-outlives:
      zh: "第{number}期至 {ends} 才结束，而计划有效期于 {expiry} 届满"
      en: "Tranche {number} ends on {ends}, but the plan on {expiry}"
    reserve-outlives-mend: {zh: 应缩短该次授予的分期，或延长有效期。, en: "Shorten this grant's schedule, or let the plan last longer."}
    reserve-may-outlive:
      zh: "预留部分可在股东会后 {wait} 个月内授予，末期至第 {end} 个月结束，较晚授予就会超出 {months} 个月的有效期（各期自首次授予日起算的除外）。可将有效期延长至 {enough} 个月；"
      en: "The reserve may be granted up to {wait} months after the approval and runs to month {end}, so a late grant would outlast the plan's {months} months, unless its tranches count from the first grant. Extend the plan to {enough} months."
    granted: {zh: 授予, en: granted}
    registered: {zh: 完成登记, en: registered}
    by-day: {zh: "否则须最迟于 {latest} {act}。", en: "Otherwise it must be {act} by {latest}."}
    by-months: {zh: "否则须在首次{act}后 {room} 个月内{act}。", en: "Otherwise it must be {act} within {room} months of the first grant."}
    together: {zh: "否则须与首次授予部分同时{act}。", en: "Otherwise it must be {act} together with the first grant."}
    reserve-undated:
      zh: "第{number}期至 {ends} 才结束，是否超出计划有效期取决于首次授予日"
      en: "Tranche {number} ends on {ends}; whether that outlasts the plan turns on the date of the first grant"

price-par:
  title: {zh: 价格不低于面值, en: Price not below par}
  summary: {zh: 授予价格和行权价格不得低于股票面值。, en: A grant or exercise price is never below par.}
  citations:
    - {from: 2016-08-13, cite: [measures 23 29], evidence: T}
  messages:
    kept: {zh: "价格 {price} 元，不低于面值 {par} 元。", en: "The price of {price} yuan is not below the par of {par}."}
    below:
      zh: "价格 {price} 元低于面值。应提高到至少 {par} 元。"
      en: "The price of {price} yuan is below par. Raise it to at least {par}."

price-floor:
  title: {zh: 定价下限, en: Price floor}
  summary:
    zh: >-
      价格原则上不低于草案公告前 1 个交易日均价与所选前 20、60 或 120 个交易日均价中较高者的 50%（限制性股票）或 100%（股票期权），向上取整到分。未指明所选均价的取已提供的最低者，北交所取最高者。低于下限的，须说明定价依据并聘请独立财务顾问，给出提示。
    en: >-
      The benchmark is the 1-day average price or, if greater, the longer average (20, 60 or 120 days) that the plan
      selects. Options should cost no less than 100% of it and stock no less than 50%, rounded up to the fen. When the
      plan selects no longer average, the smallest one supplied is used, or the largest for a BSE company. A company may
      go lower if it gives its reasons and engages an independent financial adviser, so that is a warning.
  citations:
    - {from: 2016-08-13, cite: [measures 23 29 36], evidence: T}
    - {from: 2025-03-27, cite: [measures 23 29 35], evidence: T}
  limits:
    stock: [{value: 50%}]
    option: [{value: 100%}]
    unchosen: [{value: lowest}, {boards: [bse], value: highest, evidence: F}]
  messages:
    kept:
      zh: "价格 {price} 元，不低于下限 {floor} 元（前 {days} 个交易日均价 {average} 元的 {share}），高出 {room} 元。"
      en: "The price of {price} yuan is {room} above the floor of {floor} ({share} of the {days}-day average, {average})."
    at-floor:
      zh: "价格 {price} 元，恰好等于下限（前 {days} 个交易日均价 {average} 元的 {share}）。"
      en: "The price of {price} yuan is exactly the floor ({share} of the {days}-day average, {average})."
    below:
      zh: "价格 {price} 元低于下限 {floor} 元（前 {days} 个交易日均价 {average} 元的 {share}）。应提高到 {floor} 元，或在计划中说明定价依据并聘请独立财务顾问发表意见。"
      en: "The price of {price} yuan is below the floor of {floor} ({share} of the {days}-day average, {average}). Raise it to {floor}, or explain the pricing and engage an independent financial adviser."
