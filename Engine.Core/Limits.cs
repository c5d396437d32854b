namespace Cascade.Core;

/// <summary>What a show or a peer may ask for. Each is checked before the memory is spent; docs/limits.md states them.</summary>
internal static class Limits
{
    public const int TextFileBytes = 32 << 20;
    public const int Nesting = 64;

    /// <summary>Keys and values of a show and its includes, with their aliases expanded.</summary>
    public const int Values = 2_000_000;

    public const int Includes = 256;
    public const int PathCharacters = 4096;
    public const int CellsInRow = 16_384;
    public const int Errors = 100;
    public const int Pixels = 4_000_000;
    public const int Outputs = 4096;
    public const int OrderLetters = 48;
    public const int GammaEntries = 4096;
    public const int LayersInScene = 1024;
    public const int LayersInShow = 10_000;
    public const int Zones = 256;

    /// <summary>Summed over the zones, each of which has a copy of every layer that reaches it.</summary>
    public const int LayersInZones = 50_000;

    /// <summary>Summed over the different targets of a show, each of which keeps its own positions.</summary>
    public const int TargetedPixels = 32_000_000;

    /// <summary>Summed over the groups of a show, with the outputs and groups in them expanded.</summary>
    public const int GroupedFixtures = 4_000_000;

    /// <summary>The farthest that a position may be from 0 on any axis.</summary>
    public const int Coordinate = 1_000_000_000;

    /// <summary>The longest time that can be written.</summary>
    public const int Days = 36_525;

    /// <summary>Bézier curves in one line.</summary>
    public const int Curves = 10_000;

    /// <summary>Tags and attributes in one XML file.</summary>
    public const int XmlValues = 8_000_000;

    public const int ImportedFileBytes = 128 << 20;
    public const int ImportedFiles = 100_000;
    public const int ImportedFolderDepth = 4;

    /// <summary>Models and groups of an xLights layout.</summary>
    public const int ImportedModels = 100_000;

    public const int ImportedUniverses = 100_000;

    /// <summary>Summed over FPP's playlists, with repeats and nested playlists expanded.</summary>
    public const int ImportedCues = 100_000;

    /// <summary>Of a zip archive: a backup, or a folder to import.</summary>
    public const int ArchiveFiles = 20_000;

    /// <summary>Summed over the files of a zip archive, unpacked.</summary>
    public const long ArchiveBytes = 16L << 30;

    public const int PlaylistYears = 10_000;
    public const int Rules = 10_000;

    /// <summary>Days of a schedule that are listed at once.</summary>
    public const int ListedDays = 3660;

    public const int Fps = 1000;
    public const int PaletteColours = 65_536;
    public const int ImageFileBytes = 256 << 20;
    public const int ImagePixels = 64_000_000;
    public const int ImageFrames = 10_000;

    /// <summary>Summed over the frames of one animation. It bounds the time that decoding takes.</summary>
    public const long AnimationPixels = 4_000_000_000;

    /// <summary>The same, once the frames have been scaled down to their target. It bounds the memory.</summary>
    public const int AnimationPixelsKept = 256_000_000;

    public const int Variables = 1024;
    public const int VariableNameCharacters = 64;
    public const int VariableCharacters = 1000;

    /// <summary>The farthest that a number variable may be from 0.</summary>
    public const int VariableNumber = 1_000_000_000;

    public const int TextCharacters = 10_000;

    /// <summary>The width, height, offsets and advance of a glyph, in pixels.</summary>
    public const int GlyphSize = 256;

    public const int ShaderCharacters = 16_384;

    /// <summary>Operations for each pixel. Each takes room on the stack of the thread that draws.</summary>
    public const int ShaderSteps = 2000;

    public const int SequenceChannels = 16 << 20;
    public const int MusicHours = 3;
    public const int AnalysisCacheBytes = 256 << 20;

    /// <summary>Either way, of the show and of one song.</summary>
    public const int SoundDelaySeconds = 10;

    public const int CueBeats = 1_000_000;
    public const int DeadChips = 100;

    /// <summary>Working out the waveform of each may take some milliseconds.</summary>
    public const int DefinedChips = 256;

    /// <summary>A frame of the lanes then stays under 1 MiB, which is one block of their DMA.</summary>
    public const int LaneChannels = 32_700;

    public const int SourcesInUniverse = 4;
    public const int SyncUniverses = 16;

    /// <summary>Senders that the status lists for an input.</summary>
    public const int ListedSenders = 8;

    public const int RequestBytes = 4 << 20;
    public const int PatchOperations = 1000;
    public const long UploadBytes = 4L << 30;

    /// <summary>Levels of folders below the show's that the console lists and uploads into.</summary>
    public const int FolderDepth = 8;

    /// <summary>Files of any kind that are looked at to list those that a show can use.</summary>
    public const int SearchedFiles = 100_000;

    public const int UndoSteps = 100;

    /// <summary>Of the earlier texts that are kept for undoing.</summary>
    public const int UndoBytes = 16 << 20;

    public const int Connections = 128;
    public const int Viewers = 16;
    public const int PreviewLights = 100_000;
    public const int MqttCommandBytes = 4 << 10;
}
