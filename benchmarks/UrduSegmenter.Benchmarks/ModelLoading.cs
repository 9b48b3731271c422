using BenchmarkDotNet.Attributes;

namespace UrduSegmenter.Benchmarks;

/// <summary>Reading and checking a model's file of the shipped one's size, from memory.</summary>
public class ModelLoading
{
    private readonly byte[] _file = SegmenterModel.Default.ToBytes();

    [Benchmark]
    public SegmenterModel Load() => SegmenterModel.Load(new MemoryStream(_file), "model");
}
