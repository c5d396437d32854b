using System.Buffers.Binary;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Cascade.Outputs.Hardware;

/// <summary>The lines of config.txt and its includes that a Pi's firmware obeys on this board.</summary>
internal sealed partial class BootConfig
{
    private const int MaxIncludes = 64;

    private static readonly (string Filter, string Models)[] ModelFilters =
    [
        ("pi0", "Zero"), ("pi0w", "Zero( 2)? W"), ("pi02", "Zero 2"),
        ("pi1", "Pi Model|Module( 1| Rev|$)"), ("cm1", "Module( 1| Rev|$)"),
        ("pi2", "Pi 2 "),
        ("pi3", "Pi 3 |Module 3"), ("pi3+", "(Pi 3 .*|Module 3 )Plus"), ("cm3", "Module 3"), ("cm3+", "Module 3 Plus"),
        ("pi4", "Pi 4|Module 4"), ("pi400", "Pi 400"), ("cm4", "Module 4(?!S)"), ("cm4s", "Module 4S"),
        ("pi5", "Pi 5|Module 5"), ("pi500", "Pi 500"), ("cm5", "Module 5"),
    ];

    private readonly Board board;
    private readonly List<string> lines = [];

    // Whether the latest filter of each sort lets lines through. Sorts combine; a filter replaces one of its own sort.
    private readonly Dictionary<string, bool> filters = [];
    private int includes;

    public BootConfig(Board board)
    {
        this.board = board;
        IsReadable = Read(board.ConfigFile);
    }

    public bool IsReadable { get; }

    /// <summary>Whether a line added at the end would be under a filter other than <c>[all]</c>.</summary>
    public bool EndsFiltered => filters.Count > 0;

    /// <summary>The <c>dtoverlay</c> lines.</summary>
    public IEnumerable<string> Overlays => lines.Where(line => line.StartsWith("dtoverlay=", StringComparison.Ordinal));

    /// <summary>The parameters that end up on, each as a line of its own, such as <c>dtparam=spi=on</c>.</summary>
    public IEnumerable<string> Switches => lines.Distinct().Where(line => line.Split('=') is ["dtparam", _, "on"] && Has(line));

    /// <summary>Whether this line is in force. Overlays add up; of any other setting the last counts.</summary>
    public bool Has(string line) => line.StartsWith("dtoverlay=", StringComparison.Ordinal)
        ? lines.Contains(line)
        : LastOf(line[..(line.LastIndexOf('=') + 1)]) == line;

    /// <summary>The last value that a setting is given.</summary>
    public long? Number(string name) => LastOf($"{name}=") is { } line ? Integer(line[(name.Length + 1)..]) : null;

    // Bits 4 to 11 of the revision code.
    private long? BoardType =>
        board.DeviceTree("system/linux,revision") is { Length: 4 } code ? (BinaryPrimitives.ReadUInt32BigEndian(code) >> 4) & 0xFF : null;

    private string? LastOf(string start) => lines.FindLast(line => line.StartsWith(start, StringComparison.Ordinal));

    private bool Read(string path)
    {
        if (board.Text(path) is not { } text)
            return false;
        foreach (string line in text.Split('\n').Select(line => line.Split('#')[0].Trim()))
        {
            if (line is ['[', .. var filter, ']'])
                Filter(filter.ToLowerInvariant());
            else if (filters.ContainsValue(false))
                continue;
            else if (line.Split([' ', '\t'], 2, StringSplitOptions.TrimEntries) is not ["include", var file])
                lines.AddRange(OnePerLine(line));
            else if (++includes <= MaxIncludes)
                Read($"{board.BootFolder}/{file.TrimStart('/')}");
        }
        return true;
    }

    // One dtparam line may set several parameters, and one without a value is on.
    private static IEnumerable<string> OnePerLine(string line) => line.Split('=', 2) is ["dtparam", var parameters]
        ? parameters.Split(',').Select(parameter => parameter.Contains('=') ? $"dtparam={parameter}" : $"dtparam={parameter}=on")
        : [line];

    private void Filter(string filter)
    {
        if (filter == "all")
            filters.Clear();
        else if (filter.Split('=') is ["board-type", var type])
            filters["model"] = BoardType is { } own && Integer(type) == own;
        else if (filter is ['p', 'i', ..] or ['c', 'm', ..])
            filters["model"] = ModelFilters.Any(known => known.Filter == filter && Regex.IsMatch(board.Model, known.Models));
        else if (filter is ['0', 'x', .. var serial])
            filters["serial"] = board.DeviceTreeText("serial-number").EndsWith(serial.PadLeft(8, '0'), StringComparison.OrdinalIgnoreCase);
        else // [none], and what holds only at some boots: a monitor, the level of a pin. [HDMI:n] only says which port is meant.
            filters[filter] = filter.StartsWith("hdmi:", StringComparison.Ordinal);
    }

    private static long? Integer(string text) => Digits().Match(text) switch
    {
        { Groups: [_, { Success: true } hex, _] } => long.Parse(hex.Value, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture),
        { Groups: [_, _, { Success: true } digits] } => long.Parse(digits.Value, CultureInfo.InvariantCulture),
        _ => null,
    };

    [GeneratedRegex("^(?:0x([0-9a-fA-F]{1,8})|([0-9]{1,10}))")]
    private static partial Regex Digits();
}
