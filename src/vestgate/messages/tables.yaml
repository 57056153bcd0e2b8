damaged:
  zh: "文件已损坏，或不是能识别的格式。请用 Excel、WPS 或 Word 打开后另存一份再试。"
  en: "The file is damaged or of an unknown form. Open it in Excel, WPS or Word and save a new copy."
password:
  zh: "文件设有打开密码（已加密）。请另存一份不带密码的副本再试。"
  en: "The file is protected by a password. Save a copy without one."
not-a-table:
  zh: "这不是能读取的表格。请在 Excel 或 WPS 中另存为 .xlsx 或 .csv。"
  en: "This is not a table that can be read. Save it from Excel or WPS as .xlsx or .csv."
old-word:
  zh: "这是旧版 Word 或 WPS 文字文件（.doc、.wps）。请另存为 .docx。"
  en: "This is an old Word or WPS document (.doc, .wps). Save it as .docx."
page-without-table:
  zh: "这是一个不含表格的网页文件，数据可能在旁边的 .files 文件夹里。请用 Excel 或 WPS 打开后另存为 .xlsx。"
  en: "This is a web page without a table; its data may be in a folder beside it. Open it in Excel or WPS and save it as .xlsx."
document-without-table:
  zh: "这份 Word 文件里没有表格。图片形式的表格无法读取。"
  en: "This Word file holds no table. A picture of a table cannot be read."
unpacks-too-large:
  zh: "文件解压后有 {size:,} MiB，超过上限 {limit:,} MiB。请只保留需要的内容后另存。"
  en: "The file unpacks to {size:,} MiB, above the limit of {limit:,} MiB. Save a copy with only what is needed."
too-large:
  zh: "表格过大。上限为 {rows:,} 行、{columns:,} 列、{cells:,} 个单元格；请删去多余的行列，或拆分文件。"
  en: "The table is too large. The limits are {rows:,} rows, {columns:,} columns and {cells:,} cells; delete what is not needed, or split the file."
too-many-cells:
  zh: "工作簿的单元格总数超过上限 {cells:,} 个。请把需要的工作表另存为一个文件。"
  en: "The workbook has more than {cells:,} cells. Save the sheet that is needed as a file of its own."
too-many-sheets:
  zh: "文件中的表格超过上限 {limit:,} 个。请把需要的表格另存为一个文件。"
  en: "The file holds more than {limit:,} tables. Save the one that is needed as a file of its own."
stray-cell:
  zh: "表格一直延伸到 {cell}，却只有 {filled:,} 个单元格有内容，远处多半有误填的单元格。请按 Ctrl+End 找到并删除它，或把表格复制到新文件。"
  en: "The sheet reaches to {cell} but only {filled:,} cells are filled, so a stray cell lies far out. Press Ctrl+End to find and delete it, or copy the table to a new file."
long-line:
  zh: "这一行超过一百万个字符，不像是表格。"
  en: "This line has over a million characters, so it is no row of a table."
bad-quotes:
  zh: "从这一行起英文双引号不成对，或引号后还有文字，无法分列。请补全或删去引号。"
  en: "From this row on, a double quote is unclosed or is followed by more text, so the columns cannot be told. Close or remove it."
extra-commas:
  zh: "这一行的列数多于表头，多半是数字或文字里带了逗号（如 1,200,000）。请去掉其中的逗号，或给该项加上英文双引号。"
  en: "This row has more fields than the header, most likely from a comma inside a number or text (1,200,000). Remove the comma, or put the value in double quotes."
empty:
  zh: "表格是空的。"
  en: "The table is empty."
no-header:
  zh: "前 100 行里没有找到表头。表头须有这些列：{columns}。"
  en: "No header was found in the first 100 rows. It needs these columns: {columns}."
missing-columns:
  zh: "表头缺少“{columns}”列。现有的列是：{headers}。如果其中有一列就是它，请把表头改成这个名称；如果整张工作表都不用读，请把它隐藏。"
  en: "The header lacks the column {columns}. It has: {headers}. If one of these is that column, give it that header; if the sheet is not to be read, hide it."
rival-sheets:
  zh: "有多个工作表都像是要读的表：{sheets}，无法确定是同一张表的几部分，还是不同的表。如果都要读，请合并到一个工作表；如果只有一个适用，请把其余的隐藏（不必删除）。"
  en: "Several sheets could be the table: {sheets}. They may be parts of it, or different tables. If all are to be read, merge them into one sheet; if only one applies, hide the others."
rival-columns:
  zh: "{headers}都像是“{column}”列，无法确定用哪一列。请在不用的那一列的表头后加上“（不读取）”。"
  en: "{headers} could each be the column {column}. Add (ignore) to the header of each that is not to be read."
no-grantees:
  zh: "表头下面没有激励对象。"
  en: "There are no grantees under the header."
in-column: {zh: "“{column}”列：{fault}", en: "Column {column}: {fault}"}
blank-cell: {zh: "此格必须填写，不能留空，也不能写“无”或“-”。", en: "This cell needs a value; it cannot be blank, a dash or N/A."}
more-faults:
  zh: "“{column}”列还有更多问题，未逐一列出。"
  en: "Column {column} has more problems than are listed."
error-cell:
  zh: "单元格是错误值 {text}。请修正公式，或直接填入数值。"
  en: "The cell holds the error {text}. Mend its formula, or type the value."
formula:
  zh: "单元格是没有计算结果的公式。请用 Excel 或 WPS 打开并保存一次，或直接填入数值。"
  en: "The cell holds a formula that was never computed. Open and save the file in Excel or WPS, or type the value."
rounded-id:
  zh: "号码被 Excel 变成了科学计数法 {text}，末几位已经丢失。请把该列设为“文本”格式后重新录入。"
  en: "Excel has turned the number into {text} and lost its last digits. Format the column as text and enter it again."
bad-stake:
  zh: "持股比例 {text} 不在 0% 至 100% 之间。"
  en: "A stake of {text} is not between 0% and 100%."
unknown-unit:
  zh: "无法判断“{header}”的单位是股还是万股。请在表头写明，如“获授数量（万股）”或“获授数量（股）”。"
  en: "The unit of {header} could be shares or 万 (10,000) shares. State it in the header: 获授数量（万股） or 获授数量（股）."
wrong-unit:
  zh: "“{header}”的单位可能写错了：各行相加为 {total:,} 股，而授予数量是 {expected:,} 股，恰好差一万倍。请核对是股还是万股。"
  en: "The unit of {header} looks wrong: the rows add up to {total:,} shares and the grant is {expected:,}, a factor of exactly 10,000 apart. Check whether it is 股 or 万股."
unit-from-grant:
  zh: "表头未写单位，对照授予数量 {expected:,} 股，按万股读取。"
  en: "The header gives no unit; going by the grant of {expected:,} shares, it was read as 万 (10,000) shares."
column-from-grant:
  zh: "表中有多个数量列，读取了合计为 {expected:,} 股的“{column}”。"
  en: "Of several quantity columns, {column} was read, as it adds up to {expected:,} shares."
bare-ratios:
  zh: "“{column}”列没有百分号，按小数读取（{figure} 即 {ratio}）；如本意是百分数，请在表头加上“（%）”。"
  en: "Column {column} has no percent signs and was read as fractions ({figure} is {ratio}); if it holds percentages, add (%) to its header."
breakdown:
  zh: "“{label}”是上一行的明细，未重复计入。"
  en: "“{label}” is part of the row above, and was not counted again."
other-sheets:
  zh: "未读取 {sheets}：{reason}"
  en: "not read: {sheets}, as {reason}"
sheet-hidden:
  zh: "工作表已隐藏"
  en: "the sheet is hidden"
sheet-example:
  zh: "工作表名称表明它是示例或不再使用"
  en: "the sheet's name marks it as an example or as out of use"
sheet-empty:
  zh: "只有表头，没有数据"
  en: "there is only a header"
sheet-other:
  zh: "没有这类表所需的列"
  en: "the columns of this kind of table are not there"
sheet-from-grant:
  zh: "“{sheet}”一张表的合计已等于授予数量 {expected:,} 股"
  en: "{sheet} alone adds up to the grant's {expected:,} shares"
sheets-from-grant:
  zh: "{sheets}相加等于授予数量 {expected:,} 股，已作为一份名单读取"
  en: "{sheets} add up to the grant's {expected:,} shares, and were read as one list"
row-span:
  zh: "第 {first}–{last} 行"
  en: "rows {first}–{last}"
headless-sheet:
  zh: "这张工作表没有表头，内容却像是“{sheet}”的续表。如果是，请把表头复制到它的第一行，或合并到一个工作表；如果不用读，请把它隐藏。"
  en: "This sheet has no header, but looks like more of {sheet}. If it is, copy the header above its first row, or merge the two; if it is not to be read, hide it."
unnamed-column:
  zh: "{letter} 列（无表头）"
  en: "column {letter} (no header)"
doubtful-column:
  zh: "“{header}”这一列未能识别，但它的内容（“{text}”）可能关系到“{column}”，不能当作没有。如果它就是这一列，请把表头改为“{column}”；如果不是，请另加“{column}”列填写；如果确实无关，请在它的表头后加上“（不读取）”。"
  en: "The column {header} was not recognised, but what it says (“{text}”) may bear on {column}, and cannot be passed over. If it is that column, change its header to {column}; if not, add such a column; if it has no bearing, add (ignore) to its header."
doubtful-cell:
  zh: "这一行的“{column}”没有填写，而“{header}”列写着“{text}”。请填写“{column}”；如果两者无关，请在“{header}”的表头后加上“（不读取）”。"
  en: "This row has nothing under {column}, while {header} says “{text}”. Fill in {column}; if the two are unrelated, add (ignore) to the header {header}."
doubtful-title:
  zh: "这张表的名称“{title}”可能关系到“{column}”，表中却没有写明。请增加“{column}”列并填写；如果两者无关，请改一个名称。"
  en: "The title “{title}” may bear on {column}, which the table does not give. Add that column; if the two are unrelated, change the title."
partly-struck:
  zh: "“{text}”带有删除线，但不是整行都有，无法确定是作废还是更正。整行作废的，请给整行加上删除线；仍然有效的，请去掉删除线，旧的内容可以移到备注列。"
  en: "“{text}” is struck through, wholly or in part, but the rest of its row is not, so it may be withdrawn or corrected. To withdraw the row, strike all of it; to keep it, take the line off, and move any old value to a column of notes."
left-out:
  zh: "第 {rows} 行未计入：{reason}"
  en: "rows left out ({rows}): {reason}"
above-header:
  zh: "表头上方的标题或说明"
  en: "a title or notes above the header"
struck:
  zh: "整行带删除线"
  en: "struck through"
on-earlier-sheet:
  zh: "与前面工作表中的记录完全相同"
  en: "the same as a row on an earlier sheet"
other-stock:
  zh: "是其他证券（{stocks}）"
  en: "other securities ({stocks})"
other-bonds:
  zh: "是可转债（{stocks}），但看不出是本公司的；如是，请在 trades 中为该表加上 convertible: 转债代码"
  en: "convertible bonds ({stocks}) that do not look like the company's; if they are, give this table `convertible: CODE` under `trades`"
own-bonds:
  zh: "按名称把 {stocks} 当作本公司的可转债；如不是，请在 trades 中为该表加上 convertible: 无。"
  en: "By its name, {stocks} is taken as the company's convertible bond. If it is not, give this table `convertible: none` under `trades`."
bond-no-trade:
  zh: "是可转债的转股、赎回、回售或付息，不是买卖"
  en: "a conversion, redemption, put or coupon of a convertible bond, which is no trade"
bond-words:
  zh: "是可转债，但看不出是否为买卖；如是，请在 trades 中手工补记"
  en: "convertible bonds, in words that do not say whether they were traded; if they were, type the trade under `trades`"
bond-unit:
  zh: "该表的数量不以股或张计，无法确定可转债的张数。请在数量后写明“张”，或把可转债另列一张表。"
  en: "This table counts in neither shares nor bonds, so the number of bonds is unclear. Write 张 after it, or give the bonds a table of their own."
no-own-stock:
  zh: "表中没有本公司（{code}）的记录，只有：{stocks}。请核对是否选错了文件，或公司文件中的证券代码（code）是否有误。"
  en: "The table has no row for this company ({code}), only for {stocks}. Check that it is the right file, and that the company's `code` is right."
which-code:
  zh: "表中有多只证券（{stocks}），无法确定哪一只是本公司股票。请在公司文件中填写证券代码（code）。"
  en: "The table has several securities ({stocks}), and nothing says which is the company's. Give its `code` in the company file."
which-stock_name:
  zh: "表中有多只证券（{stocks}），却没有证券代码列，无法确定哪一只是本公司股票。请导出带“证券代码”列的表，或把公司文件中的名称（name）写成表中的简称。"
  en: "The table has several securities ({stocks}) and no codes, so nothing says which is the company's. Export it with 证券代码, or give the table's short name as the company's `name`."
stock-assumed:
  zh: "表中只有 {stock} 一只证券，未能与公司的代码或名称核对，按本公司股票读取"
  en: "the table's only security, {stock}, could not be matched to the company's code or name, and was read as the company's"
former-code:
  zh: "{codes} 按 {code} 在北交所的旧代码读取"
  en: "{codes} was read as the former Beijing code of {code}"
whose:
  zh: "表中没有“姓名”列，不知道是谁的交易。券商导出的表不必修改，请在公司文件中写明，如 trades: [{{file: {file}, person: 张三}}]；亲属的账户再加 relation: 配偶。在网页上导入时，请先填写“这张表是谁的”。"
  en: "The table has no column of names, so nothing says whose trades these are. Leave a broker's export as it is, and say so in the company file: trades: [{{file: {file}, person: NAME}}], with relation: spouse for a relative's account. On the page, fill in whose table it is before importing."
owner-from-title:
  zh: "表中没有姓名列，按表头上方或工作表名称中的“{name}”读取"
  en: "there is no column of names, so the trades were read as those of {name}, who is named above the table or on its sheet"
several-owners:
  zh: "已用 person 指明这张表属于一个人，表中却有多个姓名：{names}。请去掉 person，按表中的姓名读取。"
  en: "`person` gives this table to one person, but it names several: {names}. Leave `person` out, and the table's own names are read."
other-owner:
  zh: "{file} 中的姓名是“{name}”，不是“{person}”。请用 relation 写明两人的关系（如 配偶）；是同一人的，写 relation: 本人。"
  en: "{file} names “{name}”, not “{person}”. Give their `relation`, such as spouse, or self if they are one person."
other-trader:
  zh: "交易人“{trader}”不是“{name}”本人，却没有写明关系。请在“与本人关系”列填写。"
  en: "“{trader}” traded, not “{name}”, and no relation is given. Give it under 与本人关系."
other-relation:
  zh: "此处是“{own}”，公司文件却写明这张表属于“{given}”。请去掉公司文件中的 relation，按表中的关系读取。"
  en: "This says {own}, but the company file gives the table to {given}. Leave `relation` out there, and the table's own is read."
unrelated:
  zh: "变动人（{words}）不是本人或其配偶、父母、子女、兄弟姐妹；如属本人利用他人账户持有，请作为本人的交易另行填写"
  en: "the trader ({words}) is not the insider or a spouse, parent, child or sibling; if the insider holds through that account, enter the trade as the insider's own"
words-unknown:
  zh: "无法理解“{text}”。可用的写法有：买入、卖出、{methods}。不想改表的，可在公司文件中说明它的含义，如 trades: [{{file: …, methods: {{{text}: 协议转让}}}}]。"
  en: "“{text}” is not understood. The usual words are buy, sell, {methods}. To leave the table as it is, say what it means in the company file: trades: [{{file: …, methods: {{{text}: agreement}}}}]."
words-conflict:
  zh: "这一行的说法互相矛盾：{words}。请改正其中一处，或在不该读的那一列的表头后加上“（不读取）”。"
  en: "This row's words contradict each other: {words}. Correct one, or add (ignore) to the header of the column that is not to be read."
method-guessed:
  zh: "第 {rows} 行的“{words}”没有说明具体方式，暂按“{method}”计算，请核实；可在 trades 中写明，如 {{file: …, methods: {{{words}: {method}}}}}"
  en: "“{words}” in rows {rows} leaves the method open, and was taken as {method}; settle it in `trades`, as in {{file: …, methods: {{{words}: {method}}}}}"
no-trade-cash:
  zh: "资金往来，不是股份买卖（{words}）"
  en: "cash, not shares ({words})"
no-trade-bonus:
  zh: "送转股不是买卖，只按权益分派（actions）计算（{words}）"
  en: "bonus shares are no trade, and count through `actions` alone ({words})"
no-trade-custody:
  zh: "托管、质押或限售状态的变化，持有人不变（{words}）"
  en: "a change of custody, pledge or restriction, not of holder ({words})"
no-trade-cancelled:
  zh: "回购注销不是转让，但持股已减少，如未记入计划台账，请在董事高管表中补一行注销后的持股（{words}）"
  en: "shares that were bought back and cancelled are no transfer, but the holding has fallen, so state it again under `insiders` unless a register has the entry ({words})"
no-trade-void:
  zh: "没有成交（{words}）"
  en: "never executed ({words})"
no-trade-idle:
  zh: "没有成交数量"
  en: "no shares moved"
bonus-not-in-actions:
  zh: "表中 {days} 有送转股，权益分派（actions）中却没有当年的送转，此后的持股和额度会偏小，请补填"
  en: "the table has bonus shares on {days}, but `actions` has no bonus issue in that year, so later holdings and quotas are too low until it is added"
no-side-column:
  zh: "表中没有“买卖方向”列，数量也不带正负号，无法确定是买入还是卖出。请增加“买卖方向”列，或给卖出的数量加上负号、买入的加上正号。"
  en: "The table has no 买卖方向 column and its quantities have no signs, so purchases cannot be told from sales. Add that column, or give sales a minus and purchases a plus."
no-side:
  zh: "无法确定这一行是买入还是卖出。请写明“买入”或“卖出”。"
  en: "Nothing says whether this row is a purchase or a sale. Write 买入 or 卖出."
negative-purchase:
  zh: "这一行是买入，数量却是负数。请核对方向和数量。"
  en: "This row is a purchase, but its quantity is negative. Check both."
both-sides:
  zh: "这一行既有买入又有卖出。请分成两行。"
  en: "This row has both a purchase and a sale. Give each a row."
unknown-trade-unit:
  zh: "无法判断“{header}”的单位是股还是万股。请在表头写明，或在公司文件中写明，如 trades: [{{file: …, unit: 万股}}]。"
  en: "The unit of {header} could be shares or 万 (10,000) shares. State it in the header, or in the company file: trades: [{{file: …, unit: 万股}}]."
unit-against-amount:
  zh: "“{header}”的单位可能写错了：成交金额是数量乘以价格的 {times:,} 倍。请核对是股、手还是万股，改正表头，或在公司文件中写明，如 trades: [{{file: …, unit: 手}}]。"
  en: "The unit of {header} looks wrong: the amounts are {times:,} times quantity times price. Correct the header, or state the unit in the company file: trades: [{{file: …, unit: lots}}]."
unit-from-amount:
  zh: "表头未写单位，对照成交金额，数量按{unit}读取"
  en: "the header gives no unit; going by the amounts, the quantities are in {unit}"
unit-from-holdings:
  zh: "表头未写单位，对照表中的小数和持股数，数量按{unit}读取"
  en: "the header gives no unit; going by the decimals and holdings, the quantities are in {unit}"
holding-unit-unknown:
  zh: "“{column}”列的单位不明，未用来核对持股"
  en: "{column} has no clear unit, and was not used to check the holding"
balance-unused:
  zh: "“{column}”列全是 0，未用来核对持股"
  en: "{column} is nought throughout, and was not used to check the holding"
rounded-quantities:
  zh: "表中数量只精确到 {step:,} 股，接近额度时请以实际股数为准"
  en: "the quantities are rounded to {step:,} shares, so use the exact figures near a limit"
settlement-date:
  zh: "表中没有成交日期，按“{column}”读取；它可能晚于成交日，请核实"
  en: "there is no trade date, so {column} was read, which may be later"
repeated-trade:
  zh: "与 {other} 中的是同一笔交易，只计一次；如属另一个账户，请给两处分别写明证券账户（account）"
  en: "the same trade is in {other}, and counts once; if it was in another account, give each its `account`"
counted-both:
  zh: "第 {rows} 行的交易在 {other} 中也有同一人同一天同方向的记录，两处都已计入，请核实不是同一笔"
  en: "rows {rows} and {other} have trades by one person on the same day and side; both were counted, so check that they are separate"
typed-rows: {zh: "已填写的记录", en: "the rows already entered"}
typed-left-out: {zh: "{count} 笔未计入：{reason}", en: "{count} trades left out: {reason}"}
