namespace UrduSegmenter.Cli.Tests;

/// <summary>What only a real process shows: pipes, signals, locales and limits.</summary>
public sealed class ProcessTests : IDisposable
{
    private const string Typed = "کل15افراد";
    private const string Segmented = "کل 15 افراد";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [LinuxFact]
    public async Task Output_is_UTF8_under_any_locale() => Assert.Equal(
        ($"{Segmented}\n{Segmented}\n", ""),
        await Bash($"""
            for l in C en_US.ISO-8859-1; do env LC_ALL=$l dotnet "$DLL" segment --text {Typed}; done >out; cat out
            """));

    [LinuxFact]
    public async Task A_closed_pipe_ends_endless_input_quietly() => Assert.Equal(
        ($"{Segmented}\n0\n{Segmented}\n0\n", ""),
        await Bash($$"""
            for n in 1 2; do
              yes {{Typed}} 2>/dev/null | dotnet "$DLL" segment --threads $n | head -1; echo ${PIPESTATUS[1]}
            done
            """));

    [LinuxFact]
    public async Task A_closed_standard_input_is_an_error_and_no_wait() => Assert.Equal(
        ("1\n", "urduseg: standard input is closed. Name a file, or use --text.\n"),
        await Bash("dotnet \"$DLL\" segment <&-; echo $?"));

    [LinuxFact]
    public async Task A_line_is_answered_before_the_next_arrives() => Assert.Equal(
        ($"{Segmented}\n", ""),
        await Bash($$"""
            coproc dotnet "$DLL" segment --threads 2; echo {{Typed}} >&${COPROC[1]}; head -1 <&${COPROC[0]}
            """));

    [LinuxFact]
    public async Task Ctrl_C_leaves_the_old_file_and_no_other()
    {
        // With job control on, the shell does not make a background job ignore SIGINT.
        var (output, _) = await Bash($"""
            set -m; echo old >out; mkfifo in
            env --default-signal=INT dotnet "$DLL" segment -o out <in & exec 3>in; echo {Typed} >&3
            until [ -s .urduseg-* ]; do sleep 0.05; done
            kill -INT $!; wait $!; echo $?; cat out; ls -A
            """);
        Assert.Equal("130\nold\nin\nout\n", output);
    }

    [LinuxFact]
    public async Task A_write_that_fails_leaves_the_old_file_and_no_other()
    {
        // A limit on file size stands in for a full disk. The runtime's double mapping of code would run into it too.
        var (output, error) = await Bash($"""
            echo old >out; trap '' XFSZ
            yes {Typed} 2>/dev/null | (ulimit -f 64; DOTNET_EnableWriteXorExecute=0 dotnet "$DLL" segment -o out)
            echo $?; cat out; ls -A
            """);
        Assert.Equal("1\nold\nout\n", output);
        Assert.Matches("^urduseg: out: cannot write: .* The file is unchanged.\n$", error);
    }

    [LinuxFact]
    public async Task A_named_pipe_is_written_in_place() => Assert.Equal(
        ($"{Segmented}\npipe\n", ""),
        await Bash($"""
            mkfifo out; dotnet "$DLL" segment --text {Typed} -o out & cat out; wait; [ -p out ] && echo pipe
            """));

    [LinuxFact]
    public async Task A_record_or_a_transliterated_line_is_answered_before_the_next_arrives() => Assert.Equal(
        ($$"""{"text": "{{Segmented}}"}""" + "\nکتاب\n", ""),
        await Bash($$"""
            ask() (coproc dotnet "$DLL" "${@:2}"; echo "$1" >&${COPROC[1]}; head -1 <&${COPROC[0]})
            ask '{"text": "{{Typed}}"}' segment --field text
            ask kitab translit --from roman --to urdu --threads 2
            """));

    [LinuxFact]
    public async Task Plain_text_loads_no_library_for_another_format()
    {
        var (loaded, _) = await Bash($$"""
            coproc { exec dotnet "$DLL" segment; }; echo {{Typed}} >&${COPROC[1]}; read -r <&${COPROC[0]}
            grep -o '[^/]*\.dll$' /proc/$COPROC_PID/maps | sort -u
            """);
        Assert.Contains("UrduSegmenter.dll", loaded);
        Assert.DoesNotMatch("Angle|Csv|Excel|Markdig|Parquet|Json|Xml|RegularExpressions|Compression", loaded);
    }

    private Task<(string Output, string Error)> Bash(string script) => Shell.Run(script, _folder.Root);
}
