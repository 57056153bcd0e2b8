import pytest

from vestgate.inputs.files import MemoryFiles, Source, decode
from vestgate.model.problems import InputError


@pytest.mark.parametrize(
    ("uploaded", "path", "beside"),
    [
        ("名单.xlsx", "D:\\激励\\名单.xlsx", "plan.yaml"),
        ("名单.XLSX", "名单.xlsx", "600005/plan.yaml"),
        ("附件/名单.xlsx", "名单.xlsx", "plan.yaml"),
        ("600005/附件/名单.xlsx", "名单.xlsx", "600005/plan.yaml"),
        ("客户/600005/名单.xlsx", "..\\600005\\名单.xlsx", "清单.csv"),
    ],
)
def test_an_upload_is_found_without_its_folders(uploaded, path, beside):
    assert MemoryFiles({uploaded: b""}).read(path, beside).name == uploaded


@pytest.mark.parametrize(("path", "beside"), [("600005/名单.xlsx", "清单.csv"), ("名单.xlsx", "600005/plan.yaml")])
def test_another_clients_list_does_not_stand_in_for_a_missing_one(path, beside):
    with pytest.raises(InputError):
        MemoryFiles({"600002/名单.xlsx": b""}).read(path, beside)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "gb18030", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("lead", [1, 2, 3, 70_000])
def test_a_long_text_is_decoded_whole_wherever_its_first_chinese_falls(encoding, lead):
    text = "a" * lead + "刘䶮𠮷\r\n" * 9_000
    assert decode(Source("a.csv", text.encode(encoding))) == text


@pytest.mark.parametrize("end", [b"\0", b"\xe5"])
def test_a_file_that_stops_being_text_is_refused(end):
    with pytest.raises(InputError):
        decode(Source("a.csv", b"a" * 70_000 + end))
