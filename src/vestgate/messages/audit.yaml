title: {zh: 批量核查, en: Batch audit}
subtitle:
  zh: "{companies:,} 家公司，{plans:,} 份计划，其中 {breach:,} 份有违规"
  en: "Companies: {companies:,}; plans: {plans:,}; plans in breach: {breach:,}"
subtitle-versions:
  zh: "{companies:,} 家公司，{distinct:,} 份计划（连同其他版本共 {plans:,} 份），其中 {breach:,} 份有违规"
  en: "Companies: {companies:,}; plans: {distinct:,}, or {plans:,} with their other versions; in breach: {breach:,}"
progress: {zh: 正在核查, en: Checking}
some-unusable: {zh: "有 {count:,} 份文件无法使用，未予核查。", en: "Files that could not be used or checked: {count:,}."}
some-unlisted:
  zh: "有 {count:,} 份名单未列入核查清单，未予核查。"
  en: "Grant lists that no manifest names, and so not checked: {count:,}."
follow-up: {zh: "需要跟进的公司（{count:,}）", en: "Companies to follow up ({count:,})"}
why: {zh: 事项, en: Why}
warned: {zh: "提示：{rules}", en: "warnings: {rules}"}
own-unusable: {zh: "{count:,} 份文件无法使用", en: "unusable files: {count:,}"}
no-capital: {zh: 缺总股本，个人和总量上限未能核对, en: "no share capital, so the caps were not checked"}
unjudged:
  zh: "以下 {count:,} 项规则因资料不全，对每份计划都未能判断，不能视为通过：{rules}。"
  en: "The files settle these rules for no plan, which is not a pass: {rules}."
other-rules: {zh: "均未能判断的 {count:,} 项规则", en: "Rules settled for no plan ({count:,})"}
count-breach: {zh: 违规, en: Breach}
count-warning: {zh: 提示, en: Warning}
count-unknown: {zh: 待补充, en: Unknown}
count-later: {zh: 待后续步骤, en: Later}
count-confirmed: {zh: 已确认, en: Confirmed}
count-pass: {zh: 通过, en: Pass}
not-checked: {zh: "未核查 {file}：{reason}", en: "Not checked, {file}: {reason}"}
more-unchecked:
  zh: "另有 {count:,} 份，见“未核查的文件”。"
  en: "{count:,} more are under “Files not checked”."
unusable: {zh: "无法使用的文件（{count:,}）", en: "Unusable files ({count:,})"}
because: {zh: "{file} 未能核查。{cause}", en: "{file} was not checked. {cause}"}
worded: {zh: "{zh}", en: "{en}"}
nothing:
  zh: "没有找到计划文件（.yaml）或草案（Word、PDF）。只有名单时，请另附一张核查清单，写明每份名单的“名单文件”“证券代码”和“总股本”；把名单拖到网页的“批量核查”中，可以自动生成。"
  en: "No plan file (.yaml) or draft (Word, PDF) was found. Grant lists alone need a manifest with each one's file, stock code and share capital, which the page's audit drafts for you."
empty-manifest: {zh: "核查清单的表头下面没有内容。", en: "The manifest has no rows under its header."}
internal:
  zh: "处理这份文件时程序出错（{cause}），未予核查。请把这一情况告知开发者。"
  en: "The program failed on this file ({cause}), which was not checked. Please report this."
passed-over: {zh: "略过的文件（{count:,}）", en: "Files passed over ({count:,})"}
unchecked-files: {zh: 未核查的文件, en: Files not checked}
unchecked: {zh: 未核查, en: not checked}
added: {zh: "计算上限时并入了：{files}。", en: "Added to it for the caps: {files}."}
more-faulty:
  zh: "另有 {count:,} 份计划存在违规或提示，未在此展开；Excel 报告中有全部明细。"
  en: "{count:,} more plans have breaches or warnings that are not set out here; the Excel report holds them all."
same-as: {zh: "与 {file} 是同一计划，只计一次", en: "same plan as {file}, counted once"}
with-others: {zh: "并入其他 {count} 份计划", en: "other plans added: {count}"}
faults: {zh: 违规与提示, en: Breaches and warnings}
by-company: {zh: 按公司汇总, en: By company}
by-rule: {zh: 按规则汇总, en: By rule}
by-plan: {zh: 各计划结果, en: By plan}
wanted: {zh: 尚缺的信息, en: Facts still needed}
code: {zh: 证券代码, en: Code}
company: {zh: 公司, en: Company}
plan: {zh: 计划, en: Plan}
plans: {zh: 计划数, en: Plans}
rule: {zh: 规则, en: Rule}
plans-in-breach: {zh: 违规计划数, en: Plans in breach}
total: {zh: 合计, en: Total}
file: {zh: 文件, en: File}
result: {zh: 结果, en: Result}
note: {zh: 说明, en: Note}
fact: {zh: 信息, en: Fact}
rows-differ:
  zh: "核查清单第 {rows} 行是同一计划，“{column}”却不一致，已按 {value} 核查"
  en: "manifest rows {rows} are one plan but differ in {column}, and {value} was used"
row-for-a-sheet:
  zh: "如果各是一次授予，请在核查清单中各列一行，名单文件写作“{file} [{sheet}]”。"
  en: "If each is a grant of its own, give each a row of the manifest, as in “{file} [{sheet}]”."
no-sheet: {zh: "没有名为“{sheet}”的工作表，只有：{sheets}。", en: "There is no sheet “{sheet}”, only: {sheets}."}
one-sheet: {zh: "清单的这一行只指定了此表，不含 {sheets}", en: "its manifest row names this sheet alone, not {sheets}"}
list-copy: {zh: "与 {file} 完全相同，只计一次", en: "the same as {file}, and counted once"}
list-version:
  zh: "与 {file} 有 {count:,} 行的姓名和数量相同，像是同一份名单的两个版本，未予相加。请在核查清单中删去不用的一行；确属两次授予的，请分别填上激励工具和授予日。"
  en: "It shares {count:,} names and quantities with {file}, so the two look like versions of one list and were not added up. Delete one's row of the manifest; if they are two grants, give each its instrument and date."
