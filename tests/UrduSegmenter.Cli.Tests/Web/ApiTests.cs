using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using UrduSegmenter.Cli.Web;

namespace UrduSegmenter.Cli.Tests.Web;

public sealed class ApiTests(IndexedServer indexed) : IClassFixture<IndexedServer>
{
    private const string Sentence = "وزیر اعظم نے کہاکہ غیر قانونی کام آہستہ آہستہ ختم ہوں گے، 12 \"ok\"";

    private readonly RunningServer _server = indexed.Server;

    [Theory]
    [InlineData("lattice", "use", "names", false)]
    [InlineData("lattice", "ignore", "compounds,prefixes", true)]
    [InlineData("fmm", "use", "all", false)]
    [InlineData("dmm-bigram", "use", "reduplication", false)]
    public async Task Segment_answers_as_the_command_does(string algorithm, string spaces, string skip, bool normalize)
    {
        var answer = await _server.Answer(
            "api/segment", new { text = Sentence, algorithm, spaces, skip = skip.Split(','), normalize });

        string[] args = ["segment", "--text", Sentence, "--algorithm", algorithm, "--spaces", spaces, "--skip", skip];
        args = normalize ? [.. args, "--normalize"] : args;
        Assert.Equal(ToolRun.Of([.. args, "--format", "text"]).Lines.Single(), (string)answer["text"]);
        Assert.True(JsonNode.DeepEquals(
            JsonNode.Parse(ToolRun.Of([.. args, "--format", "jsonl"]).Output)["tokens"], answer["tokens"]));
    }

    [Fact]
    public async Task Segment_keeps_line_breaks_and_counts_offsets_over_the_whole_text()
    {
        const string text = "😀 اس نے کہاکہ\r\n\r\nکتاب دو\n";
        var answer = await _server.Answer("api/segment", new { text });

        Assert.Equal("😀 اس نے کہا کہ\r\n\r\nکتاب دو\n", (string)answer["text"]);
        Assert.Equal(
            ["😀", "اس", "نے", "کہا", "کہ", "کتاب", "دو"],
            answer["tokens"].AsArray().Select(token => text[(int)token["start"]..(int)token["end"]]));
    }

    [Fact]
    public async Task Lemmas_and_standard_spellings_come_when_asked_for()
    {
        const string text = "لاھور کی کتابیں";
        var tokens = (await _server.Answer("api/segment", new { text, lemmas = true }))["tokens"].AsArray();

        Assert.Equal(["لاہور", "کا", "کتاب"], tokens.Select(token => (string)token["lemma"]));
        Assert.Equal(["لاہور", "کی", "کتابیں"], tokens.Select(token => (string)token["standard"]));
        Assert.Null((await _server.Answer("api/segment", new { text }))["tokens"][0]["lemma"]);
    }

    [Fact]
    public async Task Top_adds_the_best_segmentations_that_the_library_finds()
    {
        const string text = "اسنے کہاکہ جاؤ";
        var answer = await _server.Answer("api/segment", new { text, top = 3 });

        var (expected, found) = (Segmenter.Default.BestSegmentations(text, 3), answer["segmentations"].AsArray());
        Assert.Equal(3, found.Count);
        Assert.Equal(expected.Select(one => Math.Round(one.Cost, 3)), found.Select(one => (double)one["cost"]));
        Assert.Equal(expected.Select(one => string.Join(' ', one.Tokens)), found.Select(one => (string)one["text"]));
        Assert.True(JsonNode.DeepEquals(answer["tokens"], found[0]["tokens"]));
    }

    [Fact]
    public async Task Translit_can_leave_English_in_Latin_letters()
    {
        var request = new { text = "mujhe laptop chahiye", from = "roman", to = "urdu", keepEnglish = true };
        var answer = await _server.Answer("api/translit", request);

        Assert.StartsWith("مجھے laptop ", (string)answer["candidates"][0]["text"]);
    }

    [Fact]
    public async Task Empty_text_has_no_tokens() => Assert.Equal(
        """{"text":"","tokens":[]}""",
        (await _server.Answer("api/segment", new { text = "", algorithm = (string)null })).ToJsonString());

    [Fact]
    public async Task The_longest_text_fits_in_a_body_with_every_character_escaped()
    {
        var text = string.Concat(Enumerable.Repeat("کتاب ", RequestLimits.SegmentLength / 5));
        var tokens = (await _server.Answer("api/segment", new { text }))["tokens"].AsArray();
        Assert.Equal(RequestLimits.SegmentLength - 1, (int)tokens[^1]["end"]);
    }

    [Theory]
    [InlineData("roman", "urdu", "kitab")]
    [InlineData("urdu", "roman", "کتاب")]
    [InlineData("persian", "dabire", "نبرد")]
    [InlineData("hindi", "urdu", "किताब")]
    public async Task Translit_answers_as_the_command_does(string from, string to, string text)
    {
        var answer = await _server.Answer("api/translit", new { text, from, to, top = 3 });

        var expected = ToolRun.Of("translit", "--from", from, "--to", to, "--top", "3", "--text", text)
            .Succeeds().Lines.Single();
        Assert.Equal(
            expected.Split('\t'), answer["candidates"].AsArray().Select(candidate => (string)candidate["text"]));
    }

    [Theory]
    [InlineData("کتابیں")]
    [InlineData("kitab")]
    public async Task Search_marks_the_match_for_a_query_in_either_script(string query)
    {
        var hit = Assert.Single((await _server.Answer("api/search", new { query }))["hits"].AsArray());

        Assert.Equal("book", (string)hit["_id"]);
        var range = Assert.Single(hit["highlights"].AsArray());
        Assert.Equal("کتاب", ((string)hit["snippet"])[(int)range[0]..(int)range[1]]);
    }

    [Fact]
    public async Task Search_sees_documents_that_were_added_while_it_runs()
    {
        Assert.Equal(0, (int)(await _server.Answer("api/search", new { query = "دریا" }))["total"]);
        indexed.Add("river", "", "دریا میں پانی ہے");
        Assert.Equal(1, (int)(await _server.Answer("api/search", new { query = "دریا" }))["total"]);
    }

    [Fact]
    public async Task Search_pages_by_offset()
    {
        var all = (await _server.Answer("api/search", new { query = "موسم", top = 25 }))["hits"].AsArray();
        var page = await _server.Answer("api/search", new { query = "موسم", offset = 20 });

        Assert.Equal(25, (int)page["total"]);
        Assert.Equal(all.Skip(20).Select(Summary), page["hits"].AsArray().Select(Summary));

        static string Summary(JsonNode hit) => $"{hit["rank"]} {hit["_id"]}";
    }

    [Fact]
    public async Task A_document_is_given_whole_with_a_querys_matches()
    {
        var opened = await _server.Answer("api/document", new { id = "book", query = "kitab" });

        Assert.Equal("😀 یہ کتاب بہت اچھی ہے", (string)opened["text"]);
        Assert.Equal("[[6,10]]", opened["highlights"].ToJsonString());
        Assert.Empty((await _server.Answer("api/document", new { id = "book" }))["highlights"].AsArray());
        await AssertRefused(_server.Post("api/document", """{"id":"none"}"""), HttpStatusCode.NotFound, "no document");
    }

    [Fact]
    public async Task Suggest_answers_as_the_command_does_and_a_search_without_hits_has_a_correction()
    {
        var answer = await _server.Answer("api/suggest", new { text = "موس", top = 1 });

        var expected = ToolRun.Of("suggest", indexed.IndexPath, "موس").Succeeds().Lines[0];
        Assert.Equal(expected, (string)answer["suggestions"].AsArray().Single());
        Assert.Equal("موسم", (string)(await _server.Answer("api/search", new { query = "موصم" }))["didYouMean"]);
    }

    [Theory]
    [InlineData("search", """{"query":"a","offset":-1}""", "from 0 to 10000")]
    [InlineData("segment", """{"text":"a\nb","top":2}""", "one line")]
    [InlineData("segment", """{"text":"a","top":2,"algorithm":"fmm"}""", "the algorithm lattice")]
    [InlineData("translit", """{"text":"a","from":"hindi","to":"urdu","keepEnglish":true}""", "English")]
    [InlineData("document", "{}", "'id' is missing")]
    [InlineData("segment", "", "not valid JSON")]
    [InlineData("segment", "{\"text\":\n", "see line 2")]
    [InlineData("segment", "[]", "must be a JSON object")]
    [InlineData("segment", "{}", "'text' is missing")]
    [InlineData("segment", """{"text":1}""", "'text' takes a string")]
    [InlineData("segment", """{"text":"a","text":"b"}""", "given twice")]
    [InlineData("segment", """{"txt":"a"}""", "no field 'txt'")]
    [InlineData("segment", """{"text":"\ud800"}""", "not valid Unicode")]
    [InlineData("segment", """{"\ud800":"a"}""", "not valid Unicode")]
    [InlineData("segment", """{"text":"a","algorithm":"crf"}""", "lattice, fmm, dmm, dmm-bigram")]
    [InlineData("segment", """{"text":"a","skip":"names"}""", "takes a list")]
    [InlineData("segment", """{"text":"a","normalize":"yes"}""", "true or false")]
    [InlineData(
        "translit", """{"text":"a","from":"hindi","to":"persian"}""", "no transliterator from hindi to persian")]
    [InlineData("translit", """{"text":"a","from":"roman","to":"urdu","method":"x"}""", "'method' takes")]
    [InlineData("translit", """{"text":"a","from":"roman","to":"urdu","top":21}""", "from 1 to 20")]
    [InlineData("search", """{"query":"a","top":1.5}""", "from 1 to 100")]
    public async Task A_bad_request_is_refused_with_its_cause(string path, string body, string cause) =>
        await AssertRefused(_server.Post($"api/{path}", body), HttpStatusCode.BadRequest, cause);

    [Theory]
    [InlineData("segment", """{"text":"#"}""", 100_000)]
    [InlineData("translit", """{"text":"#","from":"roman","to":"urdu"}""", 10_000)]
    [InlineData("segment", """{"text":"#","top":2}""", 4_000)]
    [InlineData("search", """{"query":"#"}""", 4_096)]
    public async Task Text_past_its_limit_is_refused(string path, string body, int limit) => await AssertRefused(
        _server.Post($"api/{path}", body.Replace("#", new string('a', limit + 1))),
        HttpStatusCode.RequestEntityTooLarge,
        FormattableString.Invariant($"the limit is {limit:N0}"));

    [Fact]
    public async Task A_body_past_its_limit_is_refused_whether_or_not_it_states_its_length()
    {
        var request = new { text = new string('a', 3 * RequestLimits.BodyBytes) };
        const HttpStatusCode TooLarge = HttpStatusCode.RequestEntityTooLarge;
        const string Limit = "1,048,576 bytes";
        await AssertRefused(_server.Post("api/segment", JsonSerializer.Serialize(request)), TooLarge, Limit);
        await AssertRefused(_server.Client.PostAsJsonAsync("api/segment", request), TooLarge, Limit);
    }

    [Fact]
    public async Task A_body_may_start_with_a_byte_order_mark_but_must_be_UTF8()
    {
        Task<HttpResponseMessage> Post(byte[] body) => _server.Client.PostAsync(
            "api/segment", new ByteArrayContent(body) { Headers = { ContentType = new("application/json") } });

        Assert.Equal(HttpStatusCode.OK, (await Post([.. Encoding.UTF8.Preamble, .. "{\"text\":\"a\"}"u8])).StatusCode);
        await AssertRefused(
            Post([.. "{\"text\":\""u8, 0xC7, 0xD1, .. "\"}"u8]), HttpStatusCode.BadRequest, "Send UTF-8");
    }

    [Fact]
    public async Task A_wrong_path_method_type_or_host_is_refused()
    {
        await AssertRefused(_server.Client.GetAsync("api/words"), HttpStatusCode.NotFound, "/api/segment");
        await AssertRefused(_server.Client.GetAsync("api/segment"), HttpStatusCode.MethodNotAllowed, "takes POST");
        await AssertRefused(
            _server.Client.PostAsync("api/segment", new StringContent("{}")),
            HttpStatusCode.UnsupportedMediaType,
            "Content-Type: application/json");

        using var request = new HttpRequestMessage(HttpMethod.Get, "api/info")
        { Headers = { Host = "elsewhere.test" } };
        await AssertRefused(_server.Client.SendAsync(request), HttpStatusCode.Forbidden, "localhost");
    }

    [Fact]
    public async Task A_server_uses_its_own_options_and_without_an_index_says_how_to_get_one()
    {
        using var folder = new TempFolder();
        using var own = new RunningServer("--user-dict", folder.Write("words.txt", "نیلا|دریا\n"));

        var answer = await own.Answer("api/segment", new { text = "نیلا دریا" });
        Assert.Equal("user-dictionary", (string)answer["tokens"][0]["reason"]);
        await AssertRefused(own.Post("api/search", """{"query":"a"}"""), HttpStatusCode.NotFound, "--index");
    }

    [Fact]
    public void A_port_in_use_is_named() =>
        ToolRun.Of("serve", "--urls", _server.Url.ToString())
            .Fails(1, $"cannot listen on {_server.Url.Authority}", "--urls");

    [Theory]
    [InlineData("")]
    [InlineData("8080")]
    [InlineData("https://127.0.0.1:0")]
    [InlineData("http://locahost:0")]
    [InlineData("http://127.0.0.1:0/page")]
    [InlineData("http://127.0.0.1:99999")]
    public void An_address_that_is_unclear_is_refused(string url) =>
        ToolRun.Of("serve", "--urls", url).Fails(2, "--urls");

    [Theory]
    [InlineData(ListenAddress.Default, "127.0.0.1:8642")]
    [InlineData("http://localhost:80; http://[::1]:81/", "127.0.0.1:80 [::1]:81")]
    [InlineData("http://*:5000", "0.0.0.0:5000")]
    public void Addresses_are_read(string urls, string expected) =>
        Assert.Equal(expected, string.Join(' ', ListenAddress.ParseList(urls).AsEnumerable()));

    [Fact]
    public void A_missing_index_stops_the_server_from_starting()
    {
        using var folder = new TempFolder();
        ToolRun.Of("serve", "--urls", "http://127.0.0.1:0", "--index", folder.PathOf("none")).Fails(1, "no index");
    }

    private static async Task AssertRefused(Task<HttpResponseMessage> sending, HttpStatusCode status, string cause)
    {
        using var response = await sending;
        Assert.Equal(status, response.StatusCode);
        var refusal = await response.Content.ReadFromJsonAsync<JsonNode>();
        Assert.Contains(cause, (string)refusal["error"], StringComparison.Ordinal);
    }
}
