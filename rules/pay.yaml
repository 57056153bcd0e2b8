performance-share:
  title: {zh: 绩效薪酬占比, en: The performance share}
  summary:
    zh: 在公司任职的非独立董事和高级管理人员，绩效薪酬原则上不低于基本薪酬与绩效薪酬总额的 50%，中长期激励不计入。
    en: >-
      As a rule, base pay should not outweigh performance pay for an officer or executive director: the performance part
      makes up 50% or more of the two. The comparison leaves out long-term incentives.
  citations:
    - {cite: [pay-policy], evidence: F}
    - {from: 2026-01-01, cite: [governance-code 57, pay-policy], evidence: T}
  limits:
    share: [{value: 50%}]
    binds: [{value: by-policy}, {from: 2026-01-01, value: every-company}]
  messages:
    all: {zh: "{count:,} 人的绩效薪酬占比均不低于 {limit}。", en: "Performance pay is at least {limit} for all {count:,}."}
    low:
      zh: "绩效薪酬 {performance:,} 元、基本薪酬 {base:,} 元，绩效占比 {used}，低于 {limit}。请说明理由，或将 {move:,} 元由基本薪酬调为绩效薪酬。"
      en: "Performance pay of {performance:,} beside a base of {base:,} is {used}, under {limit}. Give the reason, or move {move:,} from base to performance pay."
    not-covered:
      zh: "职务“{role}”未识别为董事或高级管理人员，未作核对。公司章程将其列为高管的，请在职务中加上“高级管理人员”。"
      en: "“{role}” is not read as a director or officer, so this row is not checked. If the articles make it one, add 高级管理人员 to the role."
    nobody: &no-executives {zh: "表中没有领取绩效薪酬的董事或高级管理人员。", en: "No director or officer in the table draws performance pay."}
    before: &before
      zh: "{year} 年度尚无此项统一要求，公司文件也未填写薪酬制度（pay_policy）。"
      en: "No general rule required this in {year}, and the company file has no pay_policy."

director-allowance:
  title: {zh: 董事津贴, en: "Directors' allowances"}
  summary:
    zh: 在公司任职的董事不另领董事津贴；未在公司任职的非独立董事不领薪酬或津贴；独立董事只领固定津贴。这是公司自己的制度，未声明的只作提示。
    en: >-
      A director's allowance goes only to independent directors, as a fixed sum and their sole pay. Executive directors
      are paid for their jobs alone, and the remaining directors are unpaid. Companies choose this rule for themselves,
      so breaking it is a breach if the policy declares it, and a warning if not.
  citations:
    - {cite: [pay-policy], evidence: F}
  messages:
    all: {zh: "{count:,} 名董事的薪酬和津贴均符合制度。", en: "All {count:,} directors are paid as the policy says."}
    executive-director:
      zh: "在公司任职，又领取董事津贴 {amount:,} 元。{basis}"
      en: "Holds a post in the company and also draws a director's allowance of {amount:,}. {basis}"
    outside-director:
      zh: "未在公司任职的非独立董事，领取了薪酬或津贴 {amount:,} 元。{basis}"
      en: "A non-independent director without a post draws {amount:,}. {basis}"
    outside-paid:
      zh: "未在公司任职，却在津贴之外领取了 {amount:,} 元。{basis}"
      en: "Holds no post, yet draws {amount:,} beyond the allowance. {basis}"
    independent:
      zh: "独立董事在固定津贴之外领取了 {amount:,} 元。{basis}"
      en: "An independent director draws {amount:,} beyond the fixed allowance. {basis}"
    above:
      zh: "津贴 {used:,} 元，高于股东会通过的标准 {limit:,} 元。请退回超出的部分。"
      en: "The allowance of {used:,} is above the approved {limit:,}. The difference must be returned."
    unit:
      zh: "表中最大的金额只有 {largest:,} 元，而独立董事津贴标准为 {limit:,} 元。金额如以万元计，请在表头写明“（万元）”。"
      en: "The table's largest amount is {largest:,} yuan, and the approved allowance is {limit:,}. If it is in ten thousands, add （万元） to the headers."
    declared: {zh: "公司的薪酬制度不允许，请停发并退回。", en: "The company's policy forbids it: stop it and have it returned."}
    customary:
      zh: "请对照公司的薪酬制度，并在 pay_policy.director_allowance 中填写其规定。"
      en: "Check the company's policy, and state it in pay_policy.director_allowance."
    nobody: {zh: "表中没有董事。", en: "The table lists no directors."}

pay-loss-link:
  title: {zh: 亏损年度的业绩联动, en: Pay in a loss year}
  summary:
    zh: 由盈转亏或亏损扩大而平均绩效薪酬未下降的，应披露原因。凡亏损年度，审议薪酬的各环节均应说明是否符合业绩联动要求。
    en: >-
      In every year with a loss, the company must say how pay relates to its results. If the loss is new or has grown,
      it must also justify any failure to cut average performance pay.
  citations:
    - {cite: [pay-policy], evidence: F}
  messages:
    no-profit:
      zh: "缺少 {year} 年的净利润（results 中的 net_profit），无法判断。"
      en: "Cannot be judged without net_profit for {year} in results."
    no-loss: {zh: "本年度净利润为 {profit:,} 元，未亏损。", en: "Net profit is {profit:,}: not a loss."}
    not-fallen:
      zh: "净利润由 {before:,} 元降至 {profit:,} 元，平均绩效薪酬却未下降（上年 {previous_count} 人平均 {previous:,} 元，本年 {count} 人平均 {average:,} 元），应披露原因。"
      en: "Net profit fell from {before:,} to {profit:,}, but average performance pay did not: {previous:,} for {previous_count} last year, {average:,} for {count} now. Disclose why."
    fell:
      zh: "净利润由 {before:,} 元降至 {profit:,} 元，平均绩效薪酬由 {previous:,} 元降至 {average:,} 元。"
      en: "Net profit fell from {before:,} to {profit:,}, and average performance pay from {previous:,} to {average:,}."
    explained:
      zh: "平均绩效薪酬未下降（上年 {previous:,} 元，本年 {average:,} 元），公司文件记载已作说明。"
      en: "Average performance pay did not fall ({previous:,}, then {average:,}); the company file says that this was explained."
    statement:
      zh: "本年度亏损 {loss:,} 元，审议薪酬的各环节均应特别说明薪酬变化是否符合业绩联动要求。说明后可在 pay_policy.loss_explained 中填写 {year}。"
      en: "With a loss of {loss:,}, each body that reviews pay must state whether it follows results. Then add {year} to pay_policy.loss_explained."
    stated:
      zh: "本年度亏损 {loss:,} 元，公司文件记载已作业绩联动说明。"
      en: "The loss is {loss:,}, and the company file says that the statement was made."

pay-deferral:
  title: {zh: 年报后支付的绩效薪酬, en: Pay held until the annual report}
  summary:
    zh: 一定比例的绩效薪酬应在年度报告披露和绩效评价后支付。比例由公司确定。
    en: >-
      Some performance pay, in a proportion that the company sets, is held back until the annual report is out and the
      review is done.
  citations:
    - {cite: [pay-policy], evidence: F}
  limits:
    binds: [{value: by-policy}, {from: 2026-01-01, value: every-company, evidence: F}]
  messages:
    all: {zh: "{count:,} 人均有绩效薪酬留待年报披露后支付。", en: "All {count:,} have performance pay held until the annual report."}
    none:
      zh: "绩效薪酬 {performance:,} 元全部在年报披露前支付。请确定一定比例，留待年报披露和绩效评价后支付。"
      en: "All {performance:,} of performance pay is paid before the annual report. Set a share to be paid after it."
    short:
      zh: "年报后支付 {used:,} 元，低于制度规定的 {share}，至少应为 {limit:,} 元。"
      en: "{used:,} is paid after the annual report, under the policy's {share}. It must be at least {limit:,}."
    no-amount:
      zh: "制度规定年报后支付 {share}，请在“年报后支付”中填写金额或比例。"
      en: "The policy defers {share}. Give an amount or a share under 年报后支付."
    nobody: *no-executives
    before: *before

pay-clawback:
  title: {zh: 止付与追索, en: Clawback}
  summary:
    zh: 财务报告追溯重述的，重新考核绩效薪酬和中长期激励（含已归属的股票）并追回超额部分。对失职或违规期间，停付未付部分，并可追回已付部分。
    en: >-
      Restated accounts reopen performance pay and long-term incentives, even shares that have vested, and the company
      takes back any overpayment. Misconduct stops what is still owed for that period, and what was already paid may be
      reclaimed.
  citations:
    - {cite: [pay-policy], evidence: F}
  messages:
    nothing:
      zh: "未填写追溯重述（restated）或本年度的止付追索情形（pay_policy.misconduct）。"
      en: "No restatement (restated) is entered, and no misconduct in this year (pay_policy.misconduct)."
    no-excess: {zh: "按重述后的业绩重新考核，没有超额发放。", en: "Assessed again on the restated results, nothing was overpaid."}
    cash:
      zh: "{item}原为 {received:,} 元，重新考核后应为 {due:,} 元，应追回（尚未支付的予以扣减）{excess:,} 元。"
      en: "{item} was {received:,} and should be {due:,}: recover, or withhold, {excess:,}."
    shares:
      zh: "{item}原取得 {received:,} 股，重新考核后应为 {due:,} 股，应追回 {excess:,} 股或其收益（按 {on} 的股数）。"
      en: "{item} gave {received:,} shares and should have given {due:,}: recover {excess:,} shares or their gain (counted as on {on})."
    others:
      zh: "{item}另有 {count:,} 名非董事、高管的激励对象共多取得 {excess:,} 股，请按激励计划的约定处理。"
      en: "Under {item}, {count:,} other grantees received {excess:,} shares too many. Deal with them as the plan provides."
    others-unknown:
      zh: "{item}另有 {count:,} 行非董事、高管的激励对象缺少考核结果，多取得的数量无法计算。"
      en: "Under {item}, {count:,} other rows have no assessment, so their excess cannot be worked out."
    other-year:
      zh: "重述也使{item}的公司层面比例下降，请另行核对 {year} 年度（--year {year}）。"
      en: "The restatement also lowers the company ratio of {item}. Run again with --year {year}."
    not-vested:
      zh: "重述使{item}的公司层面比例下降。该期 {on} 才可办理，届时按重述后的业绩计算，无需追回。"
      en: "The restatement lowers the company ratio of {item}. It cannot vest before {on}, so there is nothing to recover."
    gaps: {zh: "{item}无法重新考核：{gaps:;}。", en: "{item} cannot be assessed again: {gaps:;}."}
    no-performance:
      zh: "无法重新考核绩效薪酬。请填写绩效薪酬的考核条件（pay_policy.conditions），或在薪酬表中填写“绩效薪酬”和“重述后绩效薪酬”。"
      en: "Performance pay cannot be assessed again. Give pay_policy.conditions, or the columns 绩效薪酬 and 重述后绩效薪酬."
    no-incentive:
      zh: "中长期激励收入须重新考核。请在薪酬表中填写“重述后中长期激励”；已按股数追回的股权激励收入填原金额，以免重复。"
      en: "Long-term incentives must be assessed again. Fill in 重述后中长期激励; for share awards recovered as shares, repeat the original amount."
    no-plan:
      zh: "未提供激励计划，已取得的股票未重新考核。请用 --plan 和 --assessments 提供；公司没有激励计划的可忽略本条。"
      en: "No plan is given, so vested shares are not assessed again. Use --plan and --assessments; ignore this if there is no plan."
    no-condition:
      zh: "{item}未填写考核年度或公司层面考核，无法重新考核。"
      en: "{item} has no year or no condition, so it cannot be assessed again."
    no-assessment:
      zh: "缺少本人的考核结果（--assessments），{item}多取得的数量无法计算。"
      en: "Without this person's assessment (--assessments), the excess under {item} cannot be worked out."
    misconduct:
      zh: "本年度有 {days} 天处于止付追索期间。尚未支付的 {stop:,} 元应减少或停付；已支付的 {paid:,} 元可全额或部分追回（按天数折算为 {part:,} 元），由董事会按情节决定。"
      en: "{days} days of the year fall in a period of misconduct. The unpaid {stop:,} is cut or stopped; up to the {paid:,} paid may be recovered ({part:,} by days). The board decides."
    no-split:
      zh: "本年度有 {days} 天处于止付追索期间，涉及绩效薪酬和中长期激励 {whole:,} 元。请在薪酬表中填写“绩效薪酬”和“尚未支付”，以区分停付和追回的金额。"
      en: "{days} days of the year fall in a period of misconduct, with {whole:,} of variable pay. Fill in 绩效薪酬 and 尚未支付 to tell what is stopped from what is recovered."
    not-in-table:
      zh: "此人有止付追索情形，但不在薪酬表中。请核对姓名，或补入其本年度薪酬。"
      en: "This person has a period of misconduct but is not in the pay table. Check the name, or add their pay."
