using Cascade.Core.Geometry;
using Cascade.Core.Reading;

namespace Cascade.Core.Shows;

/// <summary>Reads <c>groups</c>. A group may hold other groups, wherever in the file they stand.</summary>
internal static class GroupReader
{
    private const string TargetKinds = "output, fixture or group";

    public static void Read(SectionReader show, NameTable<Fixture[]> targets)
    {
        var member = ScalarParsers.Verbatim with { Schema = new ScalarSchema("name") { NameOf = TargetKinds } };
        var groups = show.Optional("groups", NestedParsers.Named(NestedParsers.List(member)),
            "Lists of outputs, fixtures and groups, by name.")?.Value ?? new();
        var waiting = groups.Entries.ToList();
        var unresolved = groups.All.ToHashSet(Spelling.Comparer);
        long grouped = 0;
        for (int depth = 0; depth < Limits.Nesting && waiting.Count > 0; depth++)
        {
            var ready = waiting.ToLookup(group => group.Value?.Any(member => unresolved.Contains(member.Text.Trim())) != true);
            foreach (var (name, members) in ready[true])
            {
                Fixture[]? fixtures = members is null || grouped > Limits.GroupedFixtures ? null : Gather(name, members, targets);
                if (fixtures is not null && (grouped += fixtures.Length) > Limits.GroupedFixtures)
                    name.Diagnostics.Error(name.Place, $"the groups hold over {Limits.GroupedFixtures:N0} fixtures; use fewer groups");
                targets.Add(name, fixtures);
                unresolved.Remove(name.Text);
            }
            waiting = [.. ready[false]];
        }
        foreach (var (name, _) in waiting)
        {
            name.Diagnostics.Error(name.Place, $"the group {Spelling.Quote(name.Text)} leads to a circle of groups, "
                + $"or to over {Limits.Nesting} levels of them; list fixtures instead");
            targets.Add(name, null);
        }
    }

    /// <summary>One or more names of outputs, fixtures and groups. One name always gives the same array.</summary>
    public static ValueParser<Fixture[]> Target(NameTable<Fixture[]> targets) =>
        NestedParsers.List(targets.Reference(TargetKinds)).Then<Fixture[]>(members => members switch
        {
            [] => throw new BadInputException("this list is empty; name an output, a fixture or a group"),
            [var only] => only,
            _ => [.. members.Distinct().SelectMany(member => member).Distinct()],
        });

    private static Fixture[]? Gather(YamlScalar name, IReadOnlyList<YamlScalar> members, NameTable<Fixture[]> targets) =>
        new YamlList(name.Document, name.Place, members).Read(Target(targets))?.Value;
}
