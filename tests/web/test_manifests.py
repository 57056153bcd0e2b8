import pytest

from vestgate.api.common import Job
from vestgate.inputs.files import MemoryFiles
from vestgate.inputs.manifest import listed_plan, read_manifest
from vestgate.web.manifests import rows_for


def listing(title="", quantity="获授数量（万股）", note=""):
    return f"{title}\n姓名,职务,{quantity}\n甲某,董事,600100\n{note}".encode()


@pytest.mark.parametrize(
    ("name", "data", "said"),
    [
        ("名单.csv", listing(), {}),
        ("20260301.csv", listing(), {}),
        (
            "002415_示例科技_2025_预留授予.csv",
            listing(),
            {"证券代码": "002415", "公司名称": "示例科技", "是否预留": "是"},
        ),
        ("600001/名单.csv", listing(quantity="获授数量（万份）"), {"证券代码": "600001", "激励工具": "股票期权"}),
        ("客户/600001 示例3D/首批/a.csv", listing(), {"证券代码": "600001", "公司名称": "示例3D"}),
        ("600001.csv", listing("证券代码：600002"), {}),
        (
            "a.csv",
            listing("示例电子股份有限公司2026年股票期权与限制性股票激励计划", "获授的限制性股票数量（股）"),
            {"公司名称": "示例电子", "计划名称": "2026年股票期权与限制性股票激励计划", "激励工具": "限制性股票"},
        ),
        ("第二类限制性股票.csv", listing(quantity="获授的限制性股票数量"), {"激励工具": "第二类限制性股票"}),
        (
            "a.csv",
            listing("授予日：2026年6月18日", note="注：总股本为1.2亿股"),
            {"授予日": "2026-06-18", "总股本": "120000000"},
        ),
        ("a.csv", listing(note="注：任何一人均未超过公司总股本1.00%"), {}),
    ],
)
def test_a_row_says_what_its_list_says_and_no_more(name, data, said):
    (row,) = rows_for({name: data})
    assert {key: text for key, text in row.items() if text} == {"名单文件": name, **said}


@pytest.mark.parametrize(
    ("title", "company"),
    [
        ("北京360科技股份有限公司2026年激励计划", "北京360科技"),
        ("TCL2科技集团股份有限公司名单", "TCL2科技集团"),
        ("601360三六零2025年名单", "三六零"),
        ("000100.SZ_TCL科技_2026", "TCL科技"),
        ("360安全2026年名单", "360安全"),
        ("附件1：京东方A 2026年名单", "京东方A"),
        ("01示例科技2026年名单", "示例科技"),
        ("3、*ST示例2026年名单", "*ST示例"),
        ("关于示例信科（上海）技术股份有限公司的名单", "示例信科(上海)技术"),
        ("2025年度示例2026", ""),
    ],
)
def test_a_companys_name_is_taken_whole(title, company):
    assert rows_for({"a.csv": listing(title)})[0]["公司名称"] == company


def test_a_list_that_a_plan_names_gets_no_row():
    assert rows_for({"plan.yaml": b"grants: [{roster: a.csv}]", "a.csv": listing(), "b.csv": b"x,y\n1,2"}) == []


@pytest.mark.parametrize(("code", "instrument"), [("600001", "type1"), ("002415", "type1"), ("300001", None)])
def test_restricted_stock_is_type_one_on_a_main_board_and_open_elsewhere(code, instrument):
    files = {"m.csv": f"名单文件,证券代码,激励工具\na.csv,{code},限制性股票".encode(), "a.csv": listing()}
    job = Job(files=MemoryFiles(files))
    (listed,) = read_manifest(job.reader, job.open("m.csv"))
    assert listed_plan(job.reader, listed)[1].grants[0].instrument == instrument
