using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Cascade.Core;

namespace Cascade.Tests.Architecture;

public class FolderDependencyTests
{
    [Theory]
    [InlineData("Engine.Core")]
    [InlineData("Engine.Effects")]
    [InlineData("Engine.Output")]
    [InlineData("cascade")]
    public void The_folders_of_a_project_depend_in_one_direction(string project)
    {
        IType[] types = [.. new ArchLoader().LoadAssembly(System.Reflection.Assembly.Load(project)).Build().Types.Where(IsWritten)];
        var uses = (from type in types
                    from target in type.Dependencies.Select(dependency => dependency.Target).Intersect(types)
                    where FolderOf(type) != FolderOf(target)
                    select new Use(FolderOf(type), FolderOf(target), $"{type.Name} uses {target.Name}")).ToList();

        Assert.NotEmpty(uses);
        string circles = string.Join('\n', Circles(uses));
        Assert.True(circles.Length == 0, circles);
    }

    [Fact]
    public void A_circle_is_told_with_the_types_that_close_it() => Assert.Equal(
        ["a → b: 1", "b → c: 2", "c → a: 3"],
        Circles([new("top", "a", "0"), new("a", "b", "1"), new("b", "c", "2"), new("c", "a", "3"), new("c", "bottom", "4")]));

    private static bool IsWritten(IType type) => type.Namespace.FullName.StartsWith("Cascade.", StringComparison.Ordinal);

    // A type at a project's root stands for itself. The show's exception is public there, and belongs to the readers that throw it.
    private static string FolderOf(IType type) => type.FullName.Split('+', '/')[0] switch
    {
        var name when name == typeof(ShowException).FullName => "Cascade.Core.Reading",
        var name when type.Namespace.FullName.Count('.') == 1 => name,
        _ => type.Namespace.FullName,
    };

    private static IEnumerable<string> Circles(List<Use> uses)
    {
        ILookup<string, string> next = uses.ToLookup(use => use.From, use => use.To);
        return from use in uses
               group use.Reason by (use.From, use.To) into reasons
               where Reaches(reasons.Key.To, reasons.Key.From, [])
               select $"{reasons.Key.From} → {reasons.Key.To}: {string.Join(", ", reasons.Distinct().Take(4))}";

        bool Reaches(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && next[from].Any(on => Reaches(on, to, seen)));
    }

    private sealed record Use(string From, string To, string Reason);
}
