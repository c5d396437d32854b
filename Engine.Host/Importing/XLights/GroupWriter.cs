using Cascade.Core;
using Cascade.Core.Geometry.XLights;
using Cascade.Core.Reading;
using Cascade.Host.Importing.Writing;

namespace Cascade.Host.Importing.XLights;

/// <summary>Writes xLights' model groups, without the members that the show does not have.</summary>
internal sealed class GroupWriter(ImportedShow show)
{
    private readonly Dictionary<string, XLightsAttributes> groups = [];

    // From xLights' names of models and groups to the show's; null for a group that is empty, or is being written.
    private readonly Dictionary<string, string?> written = [];

    // How many levels of groups each group has below it.
    private readonly Dictionary<string, int> heights = [];

    public static void Write(ImportedShow show, IReadOnlyList<XLightsAttributes> groups, IReadOnlyDictionary<LayoutModel, string> models)
    {
        var writer = new GroupWriter(show);
        foreach (var (model, name) in models)
            writer.written.TryAdd(model.Name, name);
        foreach (XLightsAttributes group in groups)
            writer.groups.TryAdd(group.Text("name") ?? "", group);
        foreach (string group in writer.groups.Keys)
            writer.NameOf(group, depth: 0);
    }

    private string? NameOf(string member, int depth)
    {
        // Half of a show's limit each way leaves room for the groups that divided models become.
        const int Deepest = Limits.Nesting / 2;
        if (written.TryGetValue(member, out string? known))
            return heights.GetValueOrDefault(member) < Deepest ? known : null;
        if (!groups.TryGetValue(member, out XLightsAttributes? group) || depth > Deepest)
            return null;

        written[member] = null;
        string[] listed =
            [.. (group.Text("models") ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)];
        var members = listed.Distinct().ToLookup(each => NameOf(each, depth + 1) is not null);
        if (members[false].Any(each => each.Contains('/')))
            show.Report.Note(member, "submodels are not imported, so this group " + (members[true].Any() ? "lacks them" : "is left out"));
        else if (members[false].Any())
            show.Report.Note(member,
                members[true].Any() ? "this group lacks members that were left out" : "no member of this group is left");
        if (!members[true].Any())
            return null;

        heights[member] = 1 + members[true].Max(heights.GetValueOrDefault);
        written[member] = show.TargetNames.Take(member);
        show.Groups.Add(written[member]!, members[true].Select(each => written[each]));
        return written[member];
    }
}
