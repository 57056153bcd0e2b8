about:
  zh: "批量核查多个计划：文件夹中的计划文件、草案，以及核查清单所列的各份名单。同一公司的有效计划合并计算个人 1% 和总量上限。核查清单是一张表，每份名单一行，须有“名单文件”“证券代码”列，并宜有“总股本”“激励工具”“计划名称”“股东会日期”“授予日”“计划终止日”列。"
  en: "Check many plans at once: the plan files and drafts in folders, or the grant lists that a manifest names. A company's live plans are added up for the 1% and total caps. A manifest needs the columns 名单文件 and 证券代码, and should have 总股本, 激励工具, 计划名称, 股东会日期, 授予日 and 计划终止日."
jobs: {zh: "同时运行的进程数，默认按处理器核数。", en: "How many processes to run; by default, one for each core."}
