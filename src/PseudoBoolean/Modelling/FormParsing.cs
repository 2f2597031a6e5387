namespace PseudoBoolean;

/// <summary>Adds <c>Form.Parse</c>.</summary>
public static class FormParsing
{
    extension(Form)
    {
        /// <summary>The function of a text in the expression language. <see cref="Model.Parse"/> also gives its sense and warnings.</summary>
        /// <exception cref="InputException">The text is wrong or past a limit.</exception>
        public static Form Parse(string text) => Model.Parse(text) is { Constraints: [] } model
            ? model.Objective
            : throw new InputException("the text has constraints, which a form cannot hold; read it as a model");
    }
}
