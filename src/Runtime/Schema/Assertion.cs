namespace MultipartGen.Schema;

delegate bool Assertion(TreeValue value, CodecContext context);
