namespace Cascade.Core.Sound.Cards;

internal enum SoundCardDirection { Playback, Capture }

/// <summary><c>Name</c> is what a show writes for it.</summary>
internal sealed record SoundCardInfo(string Name, string Description);

/// <summary>
/// This computer's sound cards. A card that cannot be opened, has gone or is stuck throws a <see cref="SoundCardException"/>. Any call
/// may wait, so the render thread makes none; and each open card belongs to one thread.
/// </summary>
internal interface ISoundCards
{
    const string DefaultCard = "default";

    static ISoundCards OfThisSystem { get; } = OperatingSystem.IsLinux() ? new AlsaCards() : new SoundFlowCards();

    IReadOnlyList<SoundCardInfo> List(SoundCardDirection use);

    IPlaybackCard OpenPlayback(string name);

    ICaptureCard OpenCapture(string name);
}

internal interface IPlaybackCard : IDisposable
{
    /// <summary>How many of the samples written so far have yet to be heard; null while the card is not running.</summary>
    long? Unheard { get; }

    /// <summary>Queues <see cref="Decoding.Pcm"/> values, once there is room. It carries on after an underrun.</summary>
    void Write(ReadOnlySpan<float> values);
}

internal interface ICaptureCard : IDisposable
{
    /// <summary>Waits for the next <see cref="Decoding.Pcm"/> values. It carries on after an overrun.</summary>
    void Read(Span<float> values);
}

/// <summary>The message says what is wrong and how to fix it.</summary>
internal sealed class SoundCardException(string message) : IOException(message)
{
    /// <summary>A card that moves no sample for this long is stuck.</summary>
    public static readonly TimeSpan StuckAfter = TimeSpan.FromSeconds(2);

    public static SoundCardException Stuck() => new("it has stopped; check its cable and power");

    public static SoundCardException KeepsNoTime() => new("it keeps no time, so it is no real card; name one that 'cascade doctor' lists");

    public static SoundCardException Missing(IReadOnlyList<SoundCardInfo> present) => new(present.Count == 0
        ? "there is no such card, and this user can see no other; plug one in, and add the user to the group audio"
        : $"there is no such card; plug it in, or write one of: {string.Join(", ", present.Select(card => card.Name))}");
}
