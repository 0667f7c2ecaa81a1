namespace MultipartGen.Schema;

delegate bool Assertion(JsonElement value, CodecContext context);
