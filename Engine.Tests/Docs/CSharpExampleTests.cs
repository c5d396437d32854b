using System.Device.Spi;
using System.Reflection;
using Cascade.Core;
using Cascade.Effects;
using Cascade.Outputs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Cascade.Tests.Docs;

public class CSharpExampleTests
{
    // Those of a console project's implicit usings that the examples need.
    private const string ImplicitUsings = "using System; using System.Linq; using System.Threading;\n";

    private static readonly MetadataReference[] References =
    [
        .. Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System*.dll")
            .Where(path => !path.Contains("Native"))
            .Concat(new[] { typeof(LightShow), typeof(BuiltInEffects), typeof(BuiltInOutputs), typeof(SpiDevice) }
                .Select(type => type.Assembly.Location))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    [Fact]
    public void The_READMEs_program_runs() => Run(Examples("README.md").Single(), "--simulate");

    [Fact]
    public void Each_program_on_the_libraries_page_runs() => Assert.All(Examples("docs/library.md"), program => Run(program));

    [Fact]
    public void The_examples_of_the_devices_compile()
    {
        string[] blocks = Examples("docs/devices.md");
        // The first block has the usings.
        Compile(blocks[0] + string.Concat(blocks[1..].Select(example => $"{{\n{example}}}\n")));
    }

    [Fact]
    public void The_effect_for_contributors_compiles_as_a_built_in_one()
    {
        // The global usings of Engine.Effects.
        const string Usings = """
            using Cascade.Core.Colours; using Cascade.Core.Effects; using Cascade.Core.Timeline; using Cascade.Core.Vectors;
            using static Cascade.Core.Vectors.Simd; using Floats = System.Numerics.Vector<float>;
            """;
        // An assembly of this name sees the core's internal types.
        Compile(Usings + Examples("CONTRIBUTING.md").Single(), "Engine.Benchmarks", OutputKind.DynamicallyLinkedLibrary);
    }

    private static string[] Examples(string page)
    {
        string[] blocks = Manual.Blocks(Manual.Text(page), "csharp");
        Assert.NotEmpty(blocks);
        return blocks;
    }

    private static void Run(string program, params string[] arguments) =>
        Assert.Null(Record.Exception(() => Assembly.Load(Compile(program)).EntryPoint!.Invoke(null, [arguments])));

    private static byte[] Compile(string source, string assembly = "Example", OutputKind kind = OutputKind.ConsoleApplication)
    {
        CancellationToken stop = TestContext.Current.CancellationToken;
        var compilation = CSharpCompilation.Create(
            assembly, [CSharpSyntaxTree.ParseText(ImplicitUsings + source, cancellationToken: stop)], References, new(kind));
        using var image = new MemoryStream();
        Assert.Empty(compilation.Emit(image, cancellationToken: stop).Diagnostics
            .Where(found => found.Severity >= DiagnosticSeverity.Warning).Select(found => found.ToString()).ToArray());
        return image.ToArray();
    }
}
