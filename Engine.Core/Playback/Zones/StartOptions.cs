namespace Cascade.Core.Playback.Zones;

/// <summary>What a show plays by itself, where the command line says otherwise than its file. It holds through edits.</summary>
/// <param name="Play">What the top level plays in place of its schedule or default, for as long as the show has it.</param>
/// <param name="FollowSchedules">When false, each zone plays its <c>play</c>.</param>
internal sealed record StartOptions(string? Play = null, bool FollowSchedules = true);
