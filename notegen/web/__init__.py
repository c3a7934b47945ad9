"""The local web page. The browser keeps the user's draft and sends it whole, so requests share no inputs."""
