using System;
using System.Threading;

namespace LcdFirmware.Display
{
    /// <summary>What the parts of one running menu share.</summary>
    /// <remarks>
    /// A step takes no lock of the menu's: other threads leave their requests in single fields, and call <see cref="Wake"/>.
    /// On a board even a call needs memory, and an exception in a handler can end the thread. So a catch block only stores
    /// <see cref="Failure"/>, and there is no finally block.
    /// </remarks>
    internal sealed class MenuContext
    {
        public readonly CharacterDisplay Lcd;
        public readonly KeyReader Keys;

        public string BackWord = "Back";
        public string YesWord = "Yes";
        public string NoWord = "No";
        public string OkWord = "OK";
        public string DeleteWord = "Del";
        public string ClearWord = "Clear";

        /// <summary>The runner is disposed. Test this right before each call of the user's code.</summary>
        public bool IsStopped;

        /// <summary>A request is waiting for the next step.</summary>
        public bool IsWanted;

        /// <summary>A menu has gained or lost an item.</summary>
        public bool MenuChanged;

        /// <summary>What the stepping thread sleeps on, or null if it polls.</summary>
        public AutoResetEvent Signal;

        /// <summary>The glass does not yet show a change that the user did not make, so waiting keys were meant for something else.</summary>
        public bool IsUnseen;

        /// <summary>The next step must run again in full, after a short rest.</summary>
        public bool MustRetry;

        /// <summary>An exception that is caught, but not yet reported.</summary>
        public Exception Failure;

        /// <summary>The last one reported, until the painter has looked at it.</summary>
        public Exception Reported;

        public MenuContext(CharacterDisplay lcd, IKeySource keys)
        {
            Lcd = lcd;
            Keys = new KeyReader(this, keys);
        }

        public void Wake()
        {
            IsWanted = true;
            if (Signal != null)
            {
                Signal.Set();
            }
        }

        public void ShowChange()
        {
            MenuChanged = true;
            Wake();
        }

        public void ReportFailure()
        {
            Exception error = Failure;
            if (error != null && !IsStopped)
            {
                Failure = null;
                Reported = error;
                Console.WriteLine("Menu: a callback threw " + error.GetType().Name + ": " + error.Message);
            }
        }
    }
}
