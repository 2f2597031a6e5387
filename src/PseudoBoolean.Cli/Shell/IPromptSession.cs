namespace PseudoBoolean.Cli;

/// <summary>What a command asks of the prompt that it was typed at, and what it tells it.</summary>
internal interface IPromptSession
{
    /// <summary>What a name or a typed text stands for, or null if the operand is a file.</summary>
    Input? InputOf(Operand operand);

    /// <summary>The plant location instance of this name, or null if there is no such name.</summary>
    SourceBytes? InstanceNamed(string word);

    /// <summary>The value to put in a variable of a model, or null if the model is to read it as usual.</summary>
    Form? ReadValue(SourceText value, Model model);

    void NoteInput(Input input, Model model);

    void NoteResult(Model result);
}
