using System.Device.Spi;
using System.Text.RegularExpressions;
using Cascade.Core;
using Cascade.Outputs.Devices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Cascade.Tests.Outputs.Devices;

public class DevicesPageTests
{
    [Fact]
    public void Every_example_compiles_against_the_public_API()
    {
        CancellationToken stop = TestContext.Current.CancellationToken;
        string[] blocks = [.. Regex.Matches(File.ReadAllText(Repository.PathOf("docs/devices.md")), "(?ms)^```csharp\n(.*?)^```")
            .Select(block => block.Groups[1].Value)];
        // The first block has the usings.
        string program = "using System;\n" + blocks[0] + string.Concat(blocks[1..].Select(example => $"{{\n{example}}}\n"));
        var libraries = Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System*.dll")
            .Where(path => !path.Contains("Native"))
            .Concat(new[] { typeof(LightShow), typeof(LedDevice), typeof(SpiDevice) }.Select(type => type.Assembly.Location));

        var compilation = CSharpCompilation.Create("Example", [CSharpSyntaxTree.ParseText(program, cancellationToken: stop)],
            libraries.Select(path => MetadataReference.CreateFromFile(path)));
        Assert.DoesNotContain(compilation.GetDiagnostics(stop), found => found.Severity == DiagnosticSeverity.Error);
    }
}
