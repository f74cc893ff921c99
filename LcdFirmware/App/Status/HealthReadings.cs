using LcdFirmware.Display;

namespace LcdFirmware.App
{
    /// <summary>The health and the fault count of one display.</summary>
    internal sealed class HealthReadings
    {
        private readonly DisplayService _display;
        private readonly Reading _health;
        private readonly Reading _faults;
        private DisplayHealth _shownHealth;
        private int _shownFaults = -1;

        public HealthReadings(Readings readings, DisplayService display, string name, int firstId)
        {
            _display = display;
            _health = readings.Add(name, firstId);
            _faults = readings.Add(name + " faults", firstId + 1);
        }

        public void Update()
        {
            DisplayHealth health = _display.Health;
            int faults = _display.FaultCount;
            if (health == _shownHealth && faults == _shownFaults)
            {
                return;
            }

            string word = health == DisplayHealth.Good ? "OK" : health == DisplayHealth.Failing ? "FAILING" : "unverified";
            Readings.Set(_health, ReadingKind.Text, 0, 0, 0, word);

            // A module that cannot be read has faults that nobody sees, so 0 would be a guess.
            bool unknown = health == DisplayHealth.Unverified && faults == 0;
            Readings.Set(_faults, unknown ? ReadingKind.Text : ReadingKind.Scaled, 0, faults, 0, unknown ? "n/a" : null);
            _shownHealth = health;
            _shownFaults = faults;
        }
    }
}
