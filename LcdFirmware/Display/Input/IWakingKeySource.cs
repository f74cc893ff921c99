using System.Threading;

namespace LcdFirmware.Display
{
    /// <summary>A key source that says when to ask it for a key, so that its caller can sleep instead of polling.</summary>
    public interface IWakingKeySource : IKeySource
    {
        /// <summary>Names the event to set whenever a key may be waiting, or <see cref="RestAfter"/> may have become shorter.</summary>
        /// <param name="signal">The event, which replaces any earlier one; or null for none.</param>
        void WakeWith(AutoResetEvent signal);

        /// <summary>Says how long the caller may wait for that event before it calls <see cref="IKeySource.Next"/> anyway.</summary>
        /// <param name="now">Environment.TickCount64.</param>
        /// <returns>Milliseconds, which are 0 while a key is waiting; or -1 for no limit.</returns>
        int RestAfter(long now);
    }
}
