# Files that cannot be read
empty:
  zh: 文件是空的。请提供激励计划草案的 Word（.docx）或 PDF 文件。
  en: The file is empty. Give the plan's draft as a Word (.docx) or PDF file.
scan:
  zh: 文件里没有可提取的文字，看来是扫描件或图片。请改用 Word 原稿（.docx），或由 Word 直接导出的 PDF。
  en: The file has no text to extract, and seems to be a scan or a picture. Use the Word original (.docx), or a PDF exported straight from Word.
garbled:
  zh: 这份 PDF 的文字层已损坏，提取不出可读的中文。请改用 Word 原稿（.docx），或重新下载、重新导出 PDF。
  en: The PDF's text layer is damaged and yields no readable Chinese. Use the Word original (.docx), or download or export the PDF again.
password:
  zh: 文件设有密码。请用密码打开，另存一份不加密的副本后再检查。
  en: The file is protected by a password. Open it, save a copy without the password, and check that.
old-word:
  zh: 这是旧版 Word/WPS 格式（.doc、.wps 或 .rtf）。请在 Word 或 WPS 中打开，另存为 .docx 后再检查。
  en: This is an old Word or WPS format (.doc, .wps or .rtf). Open it in Word or WPS, save it as .docx, and check that.
damaged:
  zh: 无法作为 Word 文档打开：文件已损坏、被加密软件加密，或并非 .docx。请在 Word 或 WPS 中打开，另存为 .docx 后再检查。
  en: "The file does not open as a Word document: it is damaged, encrypted by other software, or not a .docx. Open it in Word or WPS, save it as .docx, and check that."
damaged-pdf:
  zh: 无法作为 PDF 打开，文件可能已损坏或没有下载完整。请重新下载，或改用 Word 原稿（.docx）。
  en: The file does not open as a PDF, and may be damaged or incomplete. Download it again, or use the Word original (.docx).
too-large:
  zh: 文件的篇幅远超一份激励计划草案（上限为 {pages} 页、{characters:,} 字）。请只提供草案本身。
  en: The file is far longer than any plan's draft (the limits are {pages} pages and {characters:,} characters). Give the draft alone.
unpacks-too-large:
  zh: 文件的篇幅远超一份激励计划草案：解压后有 {size:,} MiB，上限为 {limit:,} MiB。请只提供草案本身。
  en: "The file is far longer than any plan's draft: it unpacks to {size:,} MiB, and the limit is {limit:,} MiB. Give the draft alone."
no-plan:
  zh: 没有读到股权激励计划的名称及其数量、价格或分期安排。请提供激励计划草案、草案摘要或授予公告；员工持股计划和股票增值权计划不在检查范围内。
  en: No equity incentive plan with a quantity, a price or a schedule was found. Give a draft, its summary or a grant notice. Employee share ownership plans and appreciation rights are not covered.
other-paper:
  zh: 从标题（“{word}”）看，这是激励计划的配套文件，不是计划本身。请提供激励计划草案、草案摘要或授予公告。
  en: By its title ("{word}") this paper accompanies a plan and is not the plan itself. Give the draft, its summary or a grant notice.

# What was left out
watermark:
  zh: 第 {pages} 页的“{words}”视为水印，未作为正文读取
  en: “{words}” on page {pages} was left out as a watermark
struck:
  zh: 第 {paragraphs} 段中带删除线的文字视为已删去，未作为正文读取
  en: words struck through in paragraph {paragraphs} were left out as deleted
more-watermarks:
  zh: 第 {pages} 页另有文字视为水印，未作为正文读取
  en: other words on page {pages} were left out as watermarks

# Parts that could not be read
unread-pages:
  zh: 第 {pages} 页没有可提取的文字（图片或空白页），其内容未经检查。如有正文，请改用 Word 原稿。
  en: No text could be extracted from page {pages} (a picture or a blank page), so it was not checked. If it holds any text, use the Word original.
unread-table:
  zh: 这张分配表未能读取，名单相关的规则因此未经检查。请另行提供 Excel 名单（命令行用 --roster）。
  en: This allocation table could not be read, so the rules about grantees were not checked. Give the list as a spreadsheet with --roster.
partial-table:
  zh: 这张分配表只列出 {count} 人，其余激励对象未经检查。请另行提供完整名单（命令行用 --roster）。
  en: This allocation table lists only {count} of the grantees, and the rest were not checked. Give the full list with --roster.
unused-table:
  zh: 无法确定这张分配表属于哪一次授予，表中人员未经检查。请另行提供完整名单（命令行用 --roster）。
  en: It is not clear which grant this allocation table belongs to, so its people were not checked. Give the full list with --roster.

# What the draft has already answered
low-price:
  zh: 价格 {price} 元低于下限 {floor} 元（前 {days} 个交易日均价 {average} 元的 {share}）。
  en: "The price of {price} yuan is below the floor of {floor} ({share} of the {days}-day average, {average})."
low-price-both:
  zh: "{low}草案已说明定价依据，并写明聘请独立财务顾问。请确认顾问已就定价的合理性发表意见，并随草案披露。"
  en: "{low} The draft gives its reasons and provides for an independent financial adviser. Confirm that the adviser's opinion covers the price and is published with the draft."
low-price-reasons:
  zh: "{low}草案已说明定价依据，但未见聘请独立财务顾问的表述。应聘请独立财务顾问发表意见，或将价格提高到 {floor} 元。"
  en: "{low} The draft gives its reasons, but no independent financial adviser was found in it. Obtain one's opinion, or raise the price to {floor}."
low-price-adviser:
  zh: "{low}草案写明聘请独立财务顾问，但未见对定价依据的说明。应在计划中补充说明，或将价格提高到 {floor} 元。"
  en: "{low} The draft provides for an independent financial adviser, but no reasons for the price were found in it. Add them, or raise the price to {floor}."
above-any-par:
  zh: 草案写明价格不低于股票面值，但未列出面值。价格 {price} 元不低于 {highest} 元；按面值不超过 {highest} 元判断，面值更高的请补充。
  en: "The draft says that the price is no lower than par, and does not print it. {price} yuan is at least {highest}, which par is taken not to exceed. Give the par value if it is higher."

# Passages that contradict each other
floor:
  zh: 交易均价 {average} 元的 {share}% 是 {exact} 元，文中写作 {printed} 元。请核对均价和计算结果。
  en: "{share}% of the average price {average} is {exact}, but the text says {printed}. Check the average and the result."
period-label:
  zh: 表中第 {number} 期被标作第 {label} 期。请改正序号。
  en: Period {number} of the table is labelled period {label}. Correct the label.
assumed-too-early:
  zh: 费用测算假设在 {month} 授予，早于草案自身的日期，可能沿用了旧稿。请更新假设的授予时间。
  en: The cost estimate assumes a grant in {month}, before the draft's own date, and may come from an earlier text. Update the assumed date.
type1-cost:
  zh: 按（收盘价 {spot} − 授予价格 {price}）× {shares:,} 股计算，总费用为 {cost:,} 万元，表中为 {printed:,} 万元。请核对；如扣除了限售成本，请在文中说明。
  en: (Closing price {spot} − grant price {price}) × {shares:,} shares is {cost:,} 万元, but the table says {printed:,}. Check it, and say so in the text if a discount for the lock-up was taken.
price-below-list:
  zh: 文中称价格不低于所列价格中的较高者，但价格 {price} 元低于所列的 {listed} 元。请修改价格或定价方法的表述。
  en: The text says that the price is no lower than the highest of those listed, yet {price} is below the listed {listed}. Change the price or the wording.

# Findings that rest on our reading
tempered:
  zh: "{finding}（{doubt}）"
  en: "{finding} ({doubt})"
doubt-two-values:
  zh: 草案对相关数字有两种写法，本条可能因此而起，请对照两处原文
  en: The draft gives two values for a figure used here, which may be the cause. Compare both passages.
doubt-table:
  zh: 表格是从版面还原的，也可能是读取有误，请对照原文
  en: The table was recovered from the page's layout, so the fault may be in the reading. Compare the original.
doubt-schedule:
  zh: 分期安排也可能读取有误，请对照原文
  en: The schedule may have been read wrongly. Compare the original.
doubt-wording:
  zh: 这取决于对草案措辞的理解，请对照两处原文
  en: This depends on how the draft's wording is read. Compare both passages.
doubt-partial:
  zh: 分配表看来只列出了部分激励对象
  en: The allocation table seems to list only some of the grantees.
doubt-ceiling:
  zh: 草案写的是人数上限，名单人数少于上限并不矛盾
  en: The draft gives the headcount as a ceiling, and a shorter list does not contradict it.

# The matters that article 9 requires
matter-purpose: {zh: 股权激励的目的, en: the plan's purpose}
matter-grantees: {zh: 激励对象的确定依据和范围, en: how grantees are chosen}
matter-quantity: {zh: 拟授出权益的数量和股票来源, en: the quantity and source of the shares}
matter-allocation: {zh: 激励对象的分配情况, en: the allocation among grantees}
matter-timetable: {zh: 有效期、授予日和分期安排, en: "the plan's life, grant date and schedule"}
matter-price: {zh: 授予价格或行权价格及其确定方法, en: the price and how it is set}
matter-conditions: {zh: 获授权益、行使权益的条件, en: the conditions of grant and vesting}
matter-procedure: {zh: 授出权益、行使权益的程序, en: the procedure for granting and vesting}
matter-adjustments: {zh: 数量和价格的调整方法和程序, en: how quantity and price are adjusted}
matter-accounting: {zh: 会计处理方法及对经营业绩的影响, en: the accounting treatment and its effect on results}
matter-amendment: {zh: 计划的变更和终止, en: amendment and termination}
matter-changes: {zh: 公司控制权变更、合并、分立及激励对象职务变更、离职、死亡时的处理, en: changes of control and of a grantee's status}
matter-disputes: {zh: 纠纷或争端的解决机制, en: how disputes are settled}
matter-duties: {zh: 公司与激励对象的其他权利义务, en: other rights and duties}

# Comments in the user's Word file
comment-summary:
  zh: 检查结果：违规 {breach} 项，提示 {warning} 项，待补充 {unknown} 项，通过 {pass} 项。违规和提示已逐条批注。
  en: "Result: breaches {breach}, warnings {warning}, unknown {unknown}, passed {pass}. Each breach and warning has a comment."
comment-unknown:
  zh: 草案中的信息不足以判断：{rules}。
  en: "The draft does not say enough to judge: {rules}."
comment-head: {zh: "【{status}】{rule} {subject}", en: "[{status}] {rule} {subject}"}
comment-also: {zh: "另见：“{quote}”", en: "See also: “{quote}”"}
comment-back: {zh: "{rule}：请与“{quote}”处的批注对照。", en: "{rule}: compare the comment at “{quote}”."}
comment-place: {zh: "{place} {cell}", en: "{place} {cell}"}
comment-citation: {zh: "依据：{citation}", en: "Basis: {citation}"}
unread-schedule:
  zh: 这张分期安排表未能完整读取（缺少某一期或其比例），相关规则因此未经检查。请核对该表，或提供 Word 原稿。
  en: A period or a ratio of this schedule could not be read, so its rules were not checked. Look over the table, or supply the Word file.
two-capitals:
  zh: "{part:,} 股占股本总额的比例写作 {printed}%，而按另一处（{other:,} 股占 {share}%）推算约为 {exact}%。请核对这两处。"
  en: "{part:,} shares are said to be {printed}% of share capital, but another passage ({other:,} shares, {share}%) makes that about {exact}%. Check both."
