using Lucene.Net.Documents;
using Lucene.Net.Search;

namespace UrduSegmenter.Lucene.Tests;

public class QueryParserTests
{
    private static readonly TestIndex Index = new("لاہور کی پرانی کتابیں", "کراچی کا نیا کمرہ",
        "نیا قلم اور پرانی کتاب", "iPhone SE COVID-19 C# ali@example.org");

    private static readonly UrduQueryParser Parser = new(Analyzed.Default, TestIndex.Body);

    [Theory]
    [InlineData("لاہور کراچی", "0 1")]
    [InlineData("+نیا +قلم", "2")]
    [InlineData("نیا -قلم", "1")]
    [InlineData("نیا \u200F-قلم", "1")]
    [InlineData("نیا NOT قلم", "1")]
    [InlineData("نیا AND NOT قلم", "1")]
    [InlineData("لاہور OR نیا AND قلم", "0 2")]
    [InlineData("(لاہور OR نیا) AND کتاب", "0 2")]
    [InlineData("+کتاب +کی", "0 2")]
    [InlineData("\"پرانی کتاب\"", "0 2")]
    [InlineData("\u201Dنیا قلم\u201C", "2")]
    [InlineData("\"لاہور کتابیں\"", "")]
    [InlineData("\"لاہور کتابیں\"~۲", "0")]
    [InlineData("body:لاہور", "0")]
    [InlineData("-لاہور", "")]
    [InlineData("کی", "")]
    [InlineData("", "")]
    [InlineData("\u0643تا*", "0 2")]
    [InlineData("کتابی*", "0")]
    [InlineData("کمرہ*", "1")]
    [InlineData("\u0643?رہ", "1")]
    [InlineData("*ہور", "0")]
    [InlineData("لاہور?", "0")]
    [InlineData("لاہو?", "0")]
    [InlineData("IPHO*", "3")]
    [InlineData("\u0643تاپ~1", "0 2")]
    [InlineData("لاحوڑ~1", "")]
    [InlineData("لاحوڑ~", "0")]
    public void The_syntax_selects_documents(string query, string documents) =>
        Assert.Equal(documents, string.Join(' ', Index.Find(query).Order()));

    [Theory]
    [InlineData("\"لاہور")]
    [InlineData("(لاہور")]
    [InlineData("لاہور)")]
    [InlineData("لاہور AND")]
    [InlineData("OR لاہور")]
    [InlineData("+-لاہور")]
    [InlineData("لاہور -")]
    [InlineData("شہر:لاہور")]
    [InlineData("[لاہور] \\ ^ ~ * / {")]
    public void Broken_syntax_is_read_as_plain_words(string query) => Assert.Equal(0, Index.Find(query)[0]);

    [Theory]
    [InlineData("iphone")]
    [InlineData("IPHONE")]
    [InlineData("SE")]
    [InlineData("covid-19")]
    [InlineData("covid")]
    [InlineData("c#")]
    [InlineData("ALI@example.org")]
    [InlineData("example.org")]
    public void Latin_identifiers_are_found_in_any_case(string query)
    {
        Assert.Equal(3, Index.Find(query)[0]);
        Assert.Equal(3, Index.FindWithStockParser(query)[0]);
    }

    [Theory]
    [InlineData("se")]
    [InlineData("covid19")]
    public void Our_parser_finds_identifiers_that_the_stock_one_cannot(string query) =>
        Assert.Equal([3], Index.Find(query));

    [Fact]
    public void An_identifier_does_not_match_one_of_its_pieces() =>
        Assert.Empty(new TestIndex("covid 20", "19 C++").Find("covid-19 c#"));

    [Fact]
    public void All_words_can_be_required()
    {
        Assert.Equal([2], Index.Find("نیا کی کتاب", requireAll: true));
        Assert.Equal([0, 2], Index.Find("پرانی لاہور OR قلم", requireAll: true).Order());
    }

    [Fact]
    public void Plain_words_have_no_syntax() => Assert.Equal([2, 1], Index.Find(Parser.ParseWords("نیا -قلم")));

    [Fact]
    public void The_exact_form_and_the_same_order_rank_first()
    {
        Assert.Equal([1, 0], new TestIndex("پرانی کتابیں", "پرانی کتاب").Find("کتاب"));
        Assert.Equal([1, 0], new TestIndex("پرانی کتابیں", "پرانی کتاب").Find("\"پرانی کتاب\""));
        Assert.Equal([1, 0], new TestIndex("کتاب نیا پرانی", "نیا پرانی کتاب").Find("پرانی کتاب"));
    }

    [Fact]
    public void Fields_have_boosts_and_can_be_named()
    {
        IndexSearcher searcher = TestIndex.Build(Analyzed.Default, [Titled("قلم", "کتاب"), Titled("کتاب", "قلم")]);
        var parser = new UrduQueryParser(
            Analyzed.Default, new Dictionary<string, float> { ["title"] = 3, ["text"] = 1 })
        { RequireAllWords = true };
        Assert.Equal([1, 0], Find("کتاب"));
        Assert.Equal([0], Find("text:کتاب"));
        Assert.Equal([0, 1], Find("کتاب قلم").Order());

        int[] Find(string query) => [.. searcher.Search(parser.Parse(query), 10).ScoreDocs.Select(hit => hit.Doc)];

        static Document Titled(string title, string text) =>
            [new TextField("title", title, Field.Store.NO), new TextField("text", text, Field.Store.NO)];
    }

    [Fact]
    public void Queries_compare_by_value_and_print_their_words()
    {
        Assert.Equal(Parser.Parse("نیا قلم"), Parser.Parse("نیا قلم"));
        Assert.NotEqual(Parser.Parse("نیا قلم"), Parser.Parse("\"نیا قلم\""));
        Query boosted = (Query)Parser.Parse("Old Book").Clone();
        boosted.Boost = 2;
        Assert.Equal("body:(old book)^2.0", boosted.ToString());
    }

    [Fact]
    public void No_input_makes_parsing_or_searching_throw() =>
        Assert.All(RandomText.Query.Take(400), query => Assert.InRange(Index.Find(query).Length, 0, 4));

    [Theory]
    [InlineData("قلم ")]
    [InlineData("+قلم ")]
    [InlineData("قلم* ")]
    [InlineData("قلم~ ")]
    [InlineData("(قلم ")]
    [InlineData("قلم AND ")]
    [InlineData("قلم 1 2 3 4 5 6 7 8 9 ")]
    public void The_longest_query_works_and_a_longer_one_is_refused(string unit)
    {
        string longest = string.Concat(Enumerable.Repeat(unit, UrduQueryParser.MaxQueryLength / unit.Length))
            .PadRight(UrduQueryParser.MaxQueryLength);
        Assert.Equal(2, Index.Find(longest)[0]);
        Assert.Empty(Index.Find($"\"{longest[..^2]}\""));
        Assert.Contains("4096", Assert.Throws<ArgumentException>(() => Parser.Parse(longest + "x")).Message);
    }
}
