using UrduSegmenter.Model;
using UrduSegmenter.Text;

namespace UrduSegmenter.Training.Segmentation;

/// <summary>Computes a model, the same bytes for the same inputs.</summary>
internal sealed class ModelTrainer
{
    // The gap classifier must learn the mistakes that the lattice makes on new text, so each
    // fifth of the sentences is matched by a model built without it.
    private const int Folds = 5;

    // Slips are rare, so one simulated typing of each sentence shows too few of them.
    private const int Typings = 3;

    // Gold sets with different conventions have no common idea of a word, so a model of both joins only what is clear.
    private const short MixedJoinThreshold = 5 * GapWeight.Scale;

    private readonly SegmenterModel? _base;
    private readonly CancellationToken _cancellation;
    private readonly Tallies _background = new(new TokenIndex());
    private readonly List<GoldSet> _gold = [];
    private readonly List<List<Sentence>> _corpora = [];
    private Dictionary<int, byte>? _baseClasses;
    private byte[]? _classes;

    private ModelTrainer(SegmenterModel? baseModel, CancellationToken cancellation) =>
        (_base, _cancellation) = (baseModel, cancellation);

    public static byte[] Train(TrainingInput input, Action<string> progress, CancellationToken cancellation)
    {
        var trainer = new ModelTrainer(input.Base, cancellation);
        trainer.Read(input, progress);
        progress("Building the word list and the bigrams");
        SegmenterModel model = trainer.BuildWithout(fold: -1);
        var examples = new List<GapExample>();
        for (int fold = 0; fold < Folds && trainer._gold.Count > 0; fold++)
        {
            progress($"Matching held-out text, round {fold + 1} of {Folds}");
            trainer.CollectExamples(fold, examples);
        }

        progress("Learning the gaps");
        Section<GapWeight> weights = GapLearner.Fit(examples, input.Base?.Gaps.Weights, cancellation);
        short joinThreshold = trainer._gold.DistinctBy(gold => gold.MarksEveryPart).Count() switch
        {
            0 => input.Base?.Gaps.JoinThreshold ?? 0,
            1 => 0,
            _ => MixedJoinThreshold,
        };
        var gaps = new GapModel(weights, joinThreshold);
        model = new SegmenterModel(model.Trie, model.Words, model.Bigrams, model.ClassCosts, model.Spelling, gaps);
        if (input.Base?.Trie.ListRareWords().ToList() is [_, ..] rareWords)
        {
            model = model.WithRareWords(rareWords.Select(rare => (Letters.Encode(rare.Word), rare.Node)));
        }

        return model.ToBytes();
    }

    private void Read(TrainingInput input, Action<string> progress)
    {
        var reader = new SourceReader(_background, _cancellation);
        _baseClasses = _base is null ? null : reader.AddBase(_base);
        reader.AddShippedLists();
        Each(input.Gold, source => _gold.Add(new GoldSet(ReadSentences(source))));
        Each(input.Corpus, source => _corpora.Add(ReadSentences(source)));
        Each(input.Counts, source => input.Report(reader.AddCounts(source)));
        Each(input.Words, source => input.Report(reader.AddWords(source, isNoisy: false)));
        Each(input.NoisyWords, source => input.Report(reader.AddWords(source, isNoisy: true)));
        int required = Enumerable.Range(0, _background.Index.Count).Count(token => _background[token].Required);
        if (required > LanguageModelBuilder.MaxWords - 2)
        {
            throw new InputFormatException(
                input.Words[^1].Name,
                0,
                $"the word lists hold {required} words, and a model has room for {LanguageModelBuilder.MaxWords - 2}. "
                + "Give them as --noisy-words to keep those that the text bears out.");
        }

        List<Sentence> ReadSentences(TrainingSource source) =>
            Sentence.ReadAll(source, _background.Index, input.Report, _cancellation);

        void Each(IReadOnlyList<TrainingSource> sources, Action<TrainingSource> read)
        {
            foreach (TrainingSource source in sources)
            {
                progress($"Reading {source.Name}");
                read(source);
            }
        }
    }

    // Plain text is held out in blocks, so that an article's names are not known from its other lines.
    private static int FoldOfPlain(int line) => line / 200 % Folds;

    private SegmenterModel BuildWithout(int fold)
    {
        _cancellation.ThrowIfCancellationRequested();
        Tallies tallies = _background.Clone();
        foreach (List<Sentence> corpus in _corpora)
        {
            var counts = new Dictionary<Pair, float>();
            foreach (Sentence sentence in corpus.Where((_, line) => FoldOfPlain(line) != fold))
            {
                sentence.CountPairs(counts);
            }

            tallies.AddPairs(
                counts, Tallies.WeightOf(corpus.Sum(sentence => (double)sentence.Tokens.Length)), typed: true);
        }

        _gold.ForEach(gold => gold.AddTo(tallies, line => line % Folds != fold));
        tallies = TokenCleaner.Clean(tallies, out List<int> words);

        // Weights refer to classes, so every fold, and a model adapted from this one, must share them.
        _classes ??= _baseClasses is null
            ? WordClusterer.Cluster(tallies, words, _cancellation)
            : [.. Enumerable.Range(0, tallies.Index.Count).Select(_baseClasses.GetValueOrDefault)];
        return LanguageModelBuilder.Build(tallies, words, _classes, _base);
    }

    private void CollectExamples(int fold, List<GapExample> examples)
    {
        var collector = new GapExamples(BuildWithout(fold), examples);
        var random = new Random(fold);
        foreach (GoldSet gold in _gold)
        {
            foreach (Sentence sentence in gold.Sentences.Where((_, line) => line % Folds == fold))
            {
                for (int typing = 0; typing < Typings; typing++)
                {
                    collector.AddGold(sentence, gold.MarksEveryPart, random);
                }
            }
        }
    }
}
