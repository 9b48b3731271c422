// Runs the built package in an application that has a later Lucene.NET than the package was compiled against.
using System.Reflection;
using System.Runtime.CompilerServices;
using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Store;
using Lucene.Net.Util;
using UrduSegmenter.Lucene;

const string ExpectedLucene = "4.8.0-beta00018";
const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic
    | BindingFlags.Instance | BindingFlags.Static;

string? lucene = typeof(IndexWriter).Assembly
    .GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion;
if (lucene?.StartsWith(ExpectedLucene, StringComparison.Ordinal) != true)
{
    Console.Error.WriteLine($"Expected Lucene.NET {ExpectedLucene}, but {lucene} was loaded.");
    return 1;
}

// Compiling a method binds its calls, so a member that Lucene has dropped throws even if no search reaches it.
foreach (Type type in typeof(UrduAnalyzer).Assembly.GetTypes().Where(type => !type.ContainsGenericParameters))
{
    foreach (MethodBase method in type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared)))
    {
        if (!method.ContainsGenericParameters && method.GetMethodBody() is not null)
        {
            RuntimeHelpers.PrepareMethod(method.MethodHandle);
        }
    }
}

using var analyzer = new UrduAnalyzer(LuceneVersion.LUCENE_48);
using var directory = new RAMDirectory();
using var writer = new IndexWriter(directory, new IndexWriterConfig(LuceneVersion.LUCENE_48, analyzer));
foreach (string text in new[] { "شہرکےلوگ ضرورتمند ہیں", "محبت کی کتابیں" })
{
    writer.AddDocument([new TextField("body", text, Field.Store.NO)]);
}

using var reader = writer.GetReader(applyAllDeletes: true);
var searcher = new IndexSearcher(reader);
var parser = new UrduQueryParser(analyzer, "body");
var stock = new QueryBuilder(analyzer);
(Query Query, int Document)[] searches =
[
    (parser.Parse("لوگ"), 0),
    (parser.Parse("\"ضرورت مند\""), 0),
    (parser.Parse("mohabbat"), 1),
    (parser.Parse("کتا*"), 1),
    (stock.CreatePhraseQuery("body", "ضرورت مند"), 0),
    (stock.CreateBooleanQuery("body", "kitab"), 1),
];
foreach ((Query query, int document) in searches)
{
    if (searcher.Search(query, 10).ScoreDocs is not [ScoreDoc hit] || hit.Doc != document)
    {
        Console.Error.WriteLine($"{query} should find just document {document}.");
        return 1;
    }
}

Console.WriteLine($"{searches.Length} searches are right on Lucene.NET {lucene}.");
return 0;
