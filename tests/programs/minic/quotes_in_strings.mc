print("say \"hi\"\tnow") // expect exactly: "say \"hi\"\tnow"
