"""Stacked terms in Java's Lucene, the engine of Elasticsearch, OpenSearch and Solr. It needs liblucene8-java."""

import json
import statistics
import subprocess
from collections import defaultdict
from pathlib import Path
from xml.etree import ElementTree

import pytest

import urduseg


@pytest.fixture
def lucene(root, tmp_path):
    """Runs StockLucene.java on lists of texts, and gives the fields of each line that it prints."""
    def run(*inputs):
        paths = [tmp_path / f"{number}.txt" for number in range(len(inputs))]
        for path, texts in zip(paths, inputs):
            path.write_text("".join(text.replace("\n", " ") + "\n" for text in texts), "utf-8")
        modules = "core", "analyzers-common", "queryparser"
        jars = [str(jar) for module in modules for jar in Path("/usr/share/java").glob(f"lucene-{module}-8*.jar")]
        command = ["/usr/bin/java", "-cp", ":".join(jars), root / "tests/python/StockLucene.java"]
        output = subprocess.check_output([*command, root / "examples/solr-schema.xml", *paths]).decode()
        return [line.split("\t") for line in output.split("\n")[:-1]]

    return run


def test_the_mapping_and_the_schema_describe_one_analyzer(root):
    index = json.loads((root / "examples/elasticsearch-index.json").read_text())
    analysis = index["settings"]["analysis"]
    analyzer = analysis["analyzer"][index["mappings"]["properties"]["terms"]["analyzer"]]
    tokenizer, token_filter = ElementTree.parse(root / "examples/solr-schema.xml").find(".//analyzer")

    assert analysis["tokenizer"][analyzer["tokenizer"]] == {
        "type": "whitespace", "max_token_length": int(tokenizer.get("maxTokenLen"))}
    assert [analysis["filter"][name] for name in analyzer["filter"]] == [{
        "type": "pattern_capture",
        "patterns": [token_filter.get("pattern")],
        "preserve_original": json.loads(token_filter.get("preserve_original")),
    }]


def test_the_stock_classes_give_the_analyzers_terms_at_its_positions(lucene, tool):
    texts = [
        "شہرکےلوگ ضرورتمندوں کی مدد کرتے ہیں۔ لڑکیاں سکول گئیں",
        "mujhe kitab chahiye, IMF COVID-19 ۱۲ किताब 😀 #پاکستان_زندہ_باد",
        "https://example.com/a|b a\x1fb " + "x" * 200 + "-" + "y" * 200,
    ]
    expected = []
    for text in texts:
        rows = [row.split("\t") for row in tool("analyze", "--term-rules", "v2", text=text).split("\n")[1:-1]]
        expected.append([f"{term.replace('|', '%7C')} {position}" for term, position, *_ in rows])

    assert lucene(urduseg.terms_batch(texts, stacked=True)) == expected


@pytest.mark.parametrize("collection", ["search-questions", "search-roman"])
def test_ranking_is_as_good_as_the_stock_parsers_under_lucene_net(collection, dev, lucene, tool):
    def stack(path, *fields):
        flags = [flag for field in fields for flag in ("--field", field)]
        return [json.loads(line) for line in tool("analyze", "--format", "stacked", *flags, path).split("\n")[:-1]]

    folder = dev / collection
    relevant = defaultdict(set)
    for query, document, grade in (line.split("\t") for line in (folder / "qrels.tsv").read_text().splitlines()[1:]):
        if int(grade) > 0:
            relevant[query].add(document)
    documents = stack(next(folder.glob("corpus.jsonl*")), "title", "text")
    queries = [query for query in stack(folder / "queries.jsonl", "text") if query["_id"] in relevant]

    def reciprocal_rank(query, hits):
        ids = [documents[int(hit)]["_id"] for hit in hits.split()]
        return next((1 / rank for rank, id in enumerate(ids, 1) if id in relevant[query["_id"]]), 0)

    rankings = lucene([f"{each['title']} {each['text']}" for each in documents], [each["text"] for each in queries])
    match, simple = (statistics.mean(map(reciprocal_rank, queries, hits)) for hits in zip(*rankings))
    rows = json.loads(tool("eval-search", folder, "--analyzer", "urdu", "--json"))
    stock = next(row["mrr@10"] for row in rows["results"] if row["parser"] == "stock")

    print(f"{collection}, MRR@10: Lucene.NET {stock:.3f}, match query {match:.3f}, simple parser {simple:.3f}")
    assert min(match, simple) >= stock - 0.01
