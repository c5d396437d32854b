using System.Net;
using Cascade.Core.Playback.Services;
using Cascade.Core.Playback.Sound;
using Cascade.Core.Sound.Analysis;
using Cascade.Core.Sound.Signals;
using Cascade.Core.Threading;

namespace Cascade.Core.Inputs.Sound;

/// <summary>An <c>input</c> as it was written: a card's name, or else the address at which WLED is heard.</summary>
internal sealed record SoundSource(string? Card, IPEndPoint? Listen);

/// <summary>One show's live input. An edit that leaves it as it was keeps the listener, with its gain and its beat.</summary>
internal sealed class LiveSound(SoundSource source, GainLimits limits) : ILiveSound
{
    private static readonly SharedResources<(SoundSource, GainLimits, PlaybackContext), SoundListener> Running = new();

    private volatile SharedResources<(SoundSource, GainLimits, PlaybackContext), SoundListener>.Lease? listener;

    public string Source => source.Card ?? $"WLED on {source.Listen}";

    public string? Card => source.Card;

    public void Start(PlaybackContext context) => listener ??= Running.Take((source, limits, context), () => source.Listen is { } address
        ? new WledListener(address, limits, context).Start()
        : new CardListener(Source, limits, context).Start());

    public SoundSnapshot SoundAt(TimeSpan now) => listener?.Value.Analyser.SoundAt(now) ?? default;

    public void Dispose() => listener?.Dispose();
}
