using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Util;
using Lucene.Net.Util;
using UrduSegmenter.Lucene.Factories;

namespace UrduSegmenter.Lucene;

/// <summary>Creates <see cref="UrduTokenizer"/>. Lucene knows it as <c>urdu</c>.</summary>
public sealed class UrduTokenizerFactory : TokenizerFactory, IResourceLoaderAware
{
    private readonly string? _modelFile;
    private readonly string? _dictionaryFile;
    private readonly UrduTermRules _termRules;
    private readonly bool _stack;
    private Segmenter? _segmenter;

    /// <summary>Creates the factory.</summary>
    /// <param name="args">
    /// Optionally the files <c>userDictionary</c> and <c>model</c>, <c>stack</c> and <c>termRules</c>.
    /// </param>
    public UrduTokenizerFactory(IDictionary<string, string> args)
        : base(args)
    {
        _modelFile = Get(args, "model");
        _dictionaryFile = Get(args, "userDictionary");
        _stack = GetBoolean(args, "stack", true);
        _termRules = FactoryArguments.Finish(args);
        _segmenter = _modelFile is null && _dictionaryFile is null ? Segmenter.Default : null;
    }

    /// <inheritdoc/>
    public void Inform(IResourceLoader loader)
    {
        ArgumentNullException.ThrowIfNull(loader);
        _segmenter ??= new(new SegmenterOptions
        {
            Model = Load(loader, _modelFile, SegmenterModel.Load),
            UserDictionary =
                Load(loader, _dictionaryFile, (stream, name) => UserDictionary.Parse(new StreamReader(stream), name)),
        });
    }

    /// <inheritdoc/>
    public override Tokenizer Create(AttributeSource.AttributeFactory factory, TextReader input) =>
        _segmenter is null
            ? throw new InvalidOperationException("Call Inform first, to load the files.")
            : new UrduTokenizer(factory, input, _segmenter, _termRules) { Stack = _stack };

    private static T? Load<T>(IResourceLoader loader, string? name, Func<Stream, string, T> read)
        where T : class
    {
        if (name is null)
        {
            return null;
        }

        using Stream stream = loader.OpenResource(name);
        return read(stream, name);
    }
}
