import java.io.File;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.queryparser.simple.SimpleQueryParser;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.QueryBuilder;
import org.w3c.dom.NamedNodeMap;

/**
 * Reads stacked text with Java's Lucene, through the analyzer that a Solr schema describes. A line is a document or a
 * query.
 *
 * <p>SCHEMA DOCUMENTS prints each document's terms and positions. SCHEMA DOCUMENTS QUERIES prints each query's ten best
 * documents, as Elasticsearch's match query finds them and, after a tab, as Solr's simple parser does.
 */
public class StockLucene {
    private static final String FIELD = "terms";
    private static final PrintStream OUT = new PrintStream(System.out, false, StandardCharsets.UTF_8);

    public static void main(String[] arguments) throws Exception {
        Analyzer analyzer = readAnalyzer(new File(arguments[0]));
        List<String> documents = Files.readAllLines(Path.of(arguments[1]));
        if (arguments.length == 2) {
            for (String document : documents) {
                OUT.println(analyze(analyzer, document));
            }
        } else {
            search(analyzer, documents, Files.readAllLines(Path.of(arguments[2])));
        }
        OUT.flush();
    }

    private static Analyzer readAnalyzer(File schema) throws Exception {
        Map<String, String> tokenizer = attributes(schema, "tokenizer");
        Map<String, String> filter = attributes(schema, "filter");
        return CustomAnalyzer.builder()
            .withTokenizer(tokenizer.remove("class").replaceAll("^solr\\.|TokenizerFactory$", ""), tokenizer)
            .addTokenFilter(filter.remove("class").replaceAll("^solr\\.|FilterFactory$", ""), filter)
            .build();
    }

    private static Map<String, String> attributes(File schema, String element) throws Exception {
        NamedNodeMap nodes = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(schema)
            .getElementsByTagName(element).item(0).getAttributes();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            attributes.put(nodes.item(i).getNodeName(), nodes.item(i).getNodeValue());
        }
        return attributes;
    }

    private static String analyze(Analyzer analyzer, String text) throws Exception {
        StringJoiner terms = new StringJoiner("\t");
        try (TokenStream tokens = analyzer.tokenStream(FIELD, text)) {
            CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
            PositionIncrementAttribute increment = tokens.addAttribute(PositionIncrementAttribute.class);
            tokens.reset();
            for (int position = -1; tokens.incrementToken();) {
                position += increment.getPositionIncrement();
                terms.add(term + " " + position);
            }
            tokens.end();
        }
        return terms.toString();
    }

    private static void search(Analyzer analyzer, List<String> documents, List<String> queries) throws Exception {
        // This policy merges only neighbours, so a document's number stays its line's.
        IndexWriterConfig config = new IndexWriterConfig(analyzer).setMergePolicy(new LogDocMergePolicy());
        try (IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), config)) {
            for (String document : documents) {
                writer.addDocument(List.of(new TextField(FIELD, document, Field.Store.NO)));
            }
            IndexSearcher searcher = new IndexSearcher(DirectoryReader.open(writer));
            QueryBuilder match = new QueryBuilder(analyzer);
            SimpleQueryParser simple =
                new SimpleQueryParser(analyzer, Map.of(FIELD, 1f), SimpleQueryParser.WHITESPACE_OPERATOR);
            for (String query : queries) {
                OUT.print(best(searcher, match.createBooleanQuery(FIELD, query)) + "\t");
                OUT.println(best(searcher, simple.parse(query)));
            }
        }
    }

    private static String best(IndexSearcher searcher, Query query) throws Exception {
        StringJoiner numbers = new StringJoiner(" ");
        for (ScoreDoc hit : query == null ? new ScoreDoc[0] : searcher.search(query, 10).scoreDocs) {
            numbers.add(Integer.toString(hit.doc));
        }
        return numbers.toString();
    }
}
